// The planner's hand on the chosen shift: pin it, move it, or open a form for a change to the railway.
import { html } from "./lit-html.js";
import { answerOrRefusal, call, query, Refusal } from "./api.js";
import { action, redraw } from "./app.js";
import { ChangeForm } from "./change-form.js";
import { when } from "./controls.js";
import { titleOf } from "./timeline.js";
import { count, lateness, shortDate } from "./words.js";

export class Hand {
  constructor(open, network) {
    this.open = open;
    this.network = network;
    this.lifted = null;
    this.form = null;
    this.tried = null;
    this.isTrying = false;
  }

  // The vehicle-day under the timeline's cursor, while the plan can be changed.
  get chosen() {
    const { followed, day } = this.network.parts.map;
    return followed && !this.open.job ? { vehicle: followed, day, shift: followed.shifts[day] } : null;
  }

  // As an option names it. The number is safe whatever the vehicle is called.
  spelled({ vehicle, day }) {
    return `${vehicle.badge}:${this.network.parts.board.typedAs(day)}`;
  }

  togglePin() {
    if (!this.chosen) return;
    const [pin, unpin] = ["pin", "unpin"].map((verb) => `--${verb}=${this.spelled(this.chosen)}`);
    const [wanted, opposite] = this.chosen.shift.pinned ? [unpin, pin] : [pin, unpin];
    action(() => this.open.editChanges((changes) =>
      (changes.includes(opposite) ? changes.filter((change) => change !== opposite) : [...changes, wanted])))();
  }

  lift() {
    if (!this.chosen?.shift.crossings.length) return;
    [this.lifted, this.tried] = [this.chosen, null];
    redraw();
    document.querySelector("#timeline [tabindex='0']").focus();
  }

  // The change that putting the lifted shift down would make.
  get aimed() {
    const [from, to] = [this.lifted, this.chosen].map((place) => place && this.spelled(place));
    return from && to && from !== to ? `--move=${from}=${to}` : null;
  }

  // Checks the place under the lifted shift, with one request at a time. The server keeps its answer for the move itself.
  async aim() {
    const move = this.aimed;
    if (!move || move === this.tried?.move || this.isTrying) return;
    this.isTrying = true;
    const asked = call("GET", `${this.open.path}/plans/preview${query({ change: move })}`).then((answer) => answer.json());
    this.tried = { move, check: await answerOrRefusal(asked).finally(() => (this.isTrying = false)) };
    if (this.lifted) redraw();
    this.aim();
  }

  outlook() {
    if (!this.tried || this.tried.move !== this.aimed) return "";
    const { check } = this.tried;
    if (check instanceof Refusal) return "It cannot go here";
    const { violations, figures } = check;
    return violations.length ? `Here: ${count(violations.length, "broken rule")}` : `Here: no broken rule, ${lateness(figures)}`;
  }

  put() {
    const { lifted, chosen, aimed } = this;
    this.cancel();
    if (aimed) action(() => this.move(aimed, lifted, chosen))();
  }

  // The two swap places as soon as that is saved. A national network's map takes longer to follow.
  async move(move, from, to) {
    await this.open.send("PATCH", "", ({ changes }) => ({ changes: [...changes, move] }));
    from.vehicle.shifts[from.day] = { ...to.shift, off: from.shift.off, pinned: false, changed: true };
    to.vehicle.shifts[to.day] = { ...from.shift, off: to.shift.off, pinned: true, changed: true };
    await this.open.onChange();
  }

  cancel() {
    this.lifted = null;
    redraw();
  }

  openForm(kind) {
    this.form?.close();
    this.form = new ChangeForm(kind, this.open, this.network, () => (this.form = null));
    redraw();
    document.querySelector("#change :is(input, select)").focus();
  }

  named({ vehicle, day }) {
    const { iso } = this.network.parts.plan.days[day];
    return `${titleOf(vehicle)}, ${iso ? shortDate(iso) : `day ${day + 1}`}`;
  }

  view() {
    const { chosen, lifted } = this;
    const opener = (kind) => html`<button ?disabled=${Boolean(this.open.job)} @click=${() => this.openForm(kind)}>${ChangeForm.KINDS[kind].title}</button>`;
    const words = lifted ? `Choose where to put ${this.named(lifted)}` : chosen ? this.named(chosen) : "Choose a shift";
    return html`<div class="row tools" role="toolbar" aria-label="Change the plan">
      <strong role="status">${words}</strong>
      ${lifted ? html`<button @click=${() => this.cancel()}>Leave it</button><span id="outlook" class="note" role="status">${this.outlook()}</span>` : html`
        <button ?disabled=${!chosen} @click=${() => this.togglePin()}>${chosen?.shift.pinned ? "Unpin" : "Pin"}</button>
        <button ?disabled=${!chosen?.shift.crossings.length} @click=${() => this.lift()}>Move</button>`}
      ${when(!lifted, () => html`<span class="row push">${Object.keys(ChangeForm.KINDS).map(opener)}</span>`)}
    </div>`;
  }
}
