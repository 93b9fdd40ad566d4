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
    this.summary = new Section("summary");
    this.programmes = new Section("card totals");
    this.network = new NetworkPane();
    this.hand = new Hand(open, this.network);
    this.timeline = new Timeline(this.network, this.hand);
    this.drawnCost = null;
    this.drawsAt = 0;
    open.onProgress = () => this.drawBest();
  }

  async load() {
    const { open } = this;
    this.drawnCost = null;
    this.timeline.resizing.observe(document.querySelector(".board-top > :first-child"));
    this.reading.path = open.plan ? "plans/preview" : "reading";
    await this.reading.load();
    redraw();
    if (!open.plan && !this.reading.isClear) return;
    // Changes that cannot be read leave the plan as it was.
    const path = `${open.path}/plans/${this.reading.isClear ? "preview" : "current"}`;
    await this.network.load(path, { day: this.firstShown });
    redraw();
    // Last, since finding why something is late may take a second or two.
    this.summary.show(open.plan ? await readText(`${path}/views/summary`) : "");
    // The strip has no room for the totals of the programmes.
    this.programmes.element.replaceChildren(...this.summary.element.querySelectorAll("#programmes"));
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
    const { answer, version } = this.reading;
    const check = version === open.data.version && answer?.figures ? answer : null;
    const isBlocked = !open.plan && !this.reading.isClear;
    return html`<div class="stack plan ${open.job ? "live" : ""}">
      ${this.reading.doubt()}
      <div ?hidden=${!open.plan}>${this.summary.element}</div>
      <div class="board-top" ?hidden=${isBlocked}>
        <section class="card" aria-label="Timeline">${plan?.vehicles.length
          ? html`${hand.view()}${this.timeline.view(open.job ? [] : check?.violations ?? [])}`
          : html`<p class="empty">${open.plan || open.job ? "" : "The shifts of each vehicle will appear here, day by day."}</p>`}</section>
        <aside class="card" id="next">${hand.form ? hand.form.view() : nextStep(open, check, plan)}</aside>
      </div>
      <div ?hidden=${isBlocked} class=${plan?.vehicles.length ? "" : "bare"}>${network.element}</div>
      ${when(open.plan && !open.job, () => [this.programmes.element, network.tables.element])}
    </div>`;
  }
}
