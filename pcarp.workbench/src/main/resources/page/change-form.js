// Closes a section, asks for a job on one, or gives days off. A section's ends are typed, or picked on the map.
import { html } from "./lit-html.js";
import { Refusal } from "./api.js";
import { action, change, redraw } from "./app.js";
import { doubt, field, when } from "./controls.js";
import { titleOf } from "./timeline.js";

export class ChangeForm {
  static KINDS = {
    close: { title: "Close a section", submit: "Close it" },
    job: { title: "Add a job", submit: "Add it" },
    off: { title: "Days off", submit: "Take them off" },
  };

  constructor(kind, open, network, onClose) {
    Object.assign(this, { kind, open, network, onClose, refusal: null });
    const { map, board } = network.parts;
    const day = board.typedAs(map.day);
    this.values = { from: "", to: "", via: "", programme: "", vehicle: String(map.followed?.badge ?? ""), first: day, last: day };
    if (kind === "off") return;
    network.onPick = (station) => this.pick(station);
    network.element.classList.add("picking");
  }

  // A third pick starts again.
  pick({ name }) {
    const { from, to } = this.values;
    Object.assign(this.values, from && !to ? { to: name } : { from: name, to: "", via: "" });
    this.markEnds();
    redraw();
  }

  station(typed) {
    const [best] = this.network.parts.search.matching(typed);
    return best?.name.toLowerCase() === typed.trim().toLowerCase() ? best : null;
  }

  markEnds(ends = [this.values.from, this.values.via, this.values.to]) {
    const { map } = this.network.parts;
    map.found = ends.map((typed) => this.station(typed)).filter(Boolean);
    map.draw();
  }

  close() {
    this.network.onPick = null;
    this.network.element.classList.remove("picking");
    this.markEnds([]);
    this.onClose();
  }

  async submit() {
    const { from, via, to, programme, vehicle, first, last } = this.values;
    const section = [from, via, to].filter((typed) => typed.trim()).map((typed) => this.station(typed)?.id || typed.trim()).join("..");
    const subject = this.kind === "off" ? vehicle : (programme && `${programme}@`) + section;
    const days = first === last ? first : `${first}..${last}`;
    try {
      await this.open.send("PATCH", "", ({ changes }) => ({ changes: [...changes, `--${this.kind}=${subject && `${subject}:`}${days}`] }));
    } catch (failure) {
      if (!(failure instanceof Refusal) || failure.status !== Refusal.BAD_INPUT) throw failure;
      this.refusal = failure;
      return;
    }
    this.close();
    await this.open.onChange();
  }

  enter(name, then = () => null) {
    return change(({ target }) => {
      this.values[name] = target.value;
      this.refusal = null;
      then(target.value);
    });
  }

  choice(name, label, none, entries) {
    return field(label, html`<select name=${name} @change=${this.enter(name)}><option value="">${none}</option>
      ${entries.map(([value, text]) => html`<option value=${value} ?selected=${String(value) === this.values[name]}>${text}</option>`)}</select>`);
  }

  view() {
    const { plan, search } = this.network.parts;
    const { title, submit } = ChangeForm.KINDS[this.kind];
    const station = (name, label) => field(label, html`<input name=${name} list="station-list" autocomplete="off" ?required=${name !== "via"}
      .value=${this.values[name]} @input=${this.enter(name, (typed) => search.offer(typed) && this.markEnds())}>`);
    const day = (name, label) => field(label, html`<input name=${name} type=${plan.days[0].iso ? "date" : "number"} required
      min=${name === "last" ? this.values.first : ""} value=${this.values[name]} @input=${this.enter(name)}>`);
    const goVia = (_, via) => {
      this.values.via = via;
      return this.submit();
    };
    return html`<h2>${title}</h2>
      <form id="change" @submit=${action(() => this.submit())} @keydown=${({ key }) => key === "Escape" && change(() => this.close())()}>
        ${this.kind === "off"
          ? this.choice("vehicle", "Who", "Everybody", plan.vehicles.map((vehicle) => [vehicle.badge, titleOf(vehicle)]))
          : html`<p class="note">Pick its ends on the map, or type them.</p><div class="fields three">${station("from", "From")}${station("to", "To")}${station("via", "Via")}</div>`}
        ${when(this.kind === "job" && plan.programmes.length > 1, () => this.choice("programme", "Programme", "Any", plan.programmes.map((name) => [name, name])))}
        <div class="fields two">${day("first", "First day")}${day("last", "Last day")}</div>
        <p class="row"><button class="primary">${submit}</button><button type="button" @click=${change(() => this.close())}>Cancel</button></p>
      </form>${when(this.refusal, () => doubt(this.refusal, goVia))}`;
  }
}
