// The planner's hand on the chosen shift: pin it, move it, or open a form for a change to the railway.
import { html } from "./lit-html.js";
import { action, redraw } from "./app.js";
import { ChangeForm } from "./change-form.js";
import { when } from "./controls.js";
import { titleOf } from "./timeline.js";
import { shortDate } from "./words.js";

export class Hand {
  constructor(open, network) {
    this.open = open;
    this.network = network;
    this.lifted = null;
    this.form = null;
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
    this.lifted = this.chosen;
    redraw();
    document.querySelector("#timeline [tabindex='0']").focus();
  }

  put() {
    const [from, to] = [this.lifted, this.chosen].map((place) => place && this.spelled(place));
    this.cancel();
    if (to && to !== from) action(() => this.open.addChange(`--move=${from}=${to}`))();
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
      ${lifted ? html`<button @click=${() => this.cancel()}>Leave it</button>` : html`
        <button ?disabled=${!chosen} @click=${() => this.togglePin()}>${chosen?.shift.pinned ? "Unpin" : "Pin"}</button>
        <button ?disabled=${!chosen?.shift.crossings.length} @click=${() => this.lift()}>Move</button>`}
      ${when(!lifted, () => html`<span class="row push">${Object.keys(ChangeForm.KINDS).map(opener)}</span>`)}
    </div>`;
  }
}
