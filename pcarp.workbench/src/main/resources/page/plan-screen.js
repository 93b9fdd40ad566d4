// The plan with the planner's changes: its figures, the timeline, the map and the tables.
import { html } from "./lit-html.js";
import { call, readText } from "./api.js";
import { redraw } from "./app.js";
import { Section, when } from "./controls.js";
import { Hand } from "./hand.js";
import { NetworkPane } from "./network.js";
import { nextStep } from "./next-step.js";
import { Reading } from "./reading.js";
import { Timeline } from "./timeline.js";

export class PlanScreen {
  constructor(open, day) {
    this.open = open;
    this.firstShown = day ? Number(day) : null;
    this.reading = new Reading(open);
    this.summary = new Section();
    this.network = new NetworkPane();
    this.hand = new Hand(open, this.network);
    this.timeline = new Timeline(this.network, this.hand);
    this.check = null;
    this.drawnCost = null;
    this.drawsAt = 0;
    open.onProgress = () => this.drawBest();
  }

  async load() {
    const { open } = this;
    const path = `${open.path}/plans/preview`;
    this.timeline.resizing.observe(document.querySelector(".board-top > :first-child"));
    if (!open.plan) {
      this.check = null;
      await this.reading.load();
      redraw();
      if (!this.reading.isClear) return;
    }
    const check = open.plan && open.read("plans/preview").then((answer) => (this.check = answer)).then(redraw);
    await Promise.all([check, this.network.load(path, { day: this.firstShown })]);
    redraw();
    // Last, since finding why something is late may take a second or two.
    this.summary.show(open.plan ? await readText(`${path}/views/summary`) : "");
  }

  // Drawing takes time from the search, so it gets a fifth at most.
  async drawBest() {
    const { open, network } = this;
    const { best, state } = open.job;
    const started = performance.now();
    if (!best || state !== "running" || best.cost === this.drawnCost || started < this.drawsAt) return;
    [this.drawnCost, this.drawsAt] = [best.cost, Infinity];
    const path = `${open.path}/plans/best`;
    try {
      if (network.isLive) {
        const shifts = await (await call("GET", `${path}/views/shifts`)).json();
        if (network.isLive && network.element.isConnected) network.parts?.board.load(shifts);
      } else {
        await network.load(path, { isLive: true });
      }
    } catch {
      // The job has ended meanwhile, and its result is on its way.
    }
    this.drawsAt = started + 5 * (performance.now() - started);
  }

  leave() {
    this.open.onProgress = null;
    this.timeline.resizing.disconnect();
    this.network.leave();
  }

  view() {
    const { open, network, hand } = this;
    const plan = network.parts?.plan;
    const isBlocked = !open.plan && !this.reading.isClear;
    return html`<div class="stack plan ${open.job ? "live" : ""}">
      ${when(!open.plan, () => this.reading.doubt())}
      <div ?hidden=${!open.plan}>${this.summary.element}</div>
      <div class="board-top" ?hidden=${isBlocked}>
        <section class="card" aria-label="Timeline">${plan?.vehicles.length
          ? html`${hand.view()}${this.timeline.view(open.job ? [] : this.check?.violations ?? [])}`
          : html`<p class="empty">${open.plan || open.job ? "" : "The shifts of each vehicle will appear here, day by day."}</p>`}</section>
        <aside class="card" id="next">${hand.form ? hand.form.view() : nextStep(open, this.check, plan)}</aside>
      </div>
      <div ?hidden=${isBlocked} class=${plan?.vehicles.length ? "" : "bare"}>${network.element}</div>
      ${when(open.plan && !open.job, () => network.tables.element)}
    </div>`;
  }
}
