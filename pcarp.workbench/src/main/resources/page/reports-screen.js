// Every output: each plan's files, what falls due, and the proof of compliance.
import { html } from "./lit-html.js";
import { download, read } from "./api.js";
import { action, change } from "./app.js";
import { card, field } from "./controls.js";
import { today } from "./report.js";
import { Statement } from "./statement.js";
import { amount, daysAfter, horizon, lateness, moment } from "./words.js";

const FORMATS = {
  html: ["Report", "One page that works offline, to read and print"],
  xlsx: ["Workbook", "Shifts, runs, crossings and track"],
  ics: ["Calendar", "An event for each shift, for the crews"],
  csv: ["CSV", "A row for each crossing and rest"],
  geojson: ["Map layer", "The track and the shifts, for a GIS"],
  json: ["Plan", "Everything, for the shell and other systems"],
};

export class ReportsScreen {
  constructor(open) {
    this.open = open;
    this.formats = [];
    this.plan = "current";
    this.statements = { due: new Statement(`${open.data.id}-due`), compliance: new Statement(`${open.data.id}-compliance`) };
  }

  async load() {
    const { formats } = await read("catalog");
    this.formats = [...new Set([...Object.keys(FORMATS).filter((format) => formats.includes(format)), ...formats])];
  }

  files() {
    const { open } = this;
    const { id, draft, published } = open.data;
    const plans = [...published.map((plan, index) => [String(index + 1), `Plan ${index + 1}`, plan]), ...(draft ? [["draft", "The draft", draft]] : [])].reverse();
    const chosen = plans.find(([key]) => key === this.plan)?.[0] ?? plans[0][0];
    const button = (format) => {
      const [name, content] = FORMATS[format] ?? [format, ""];
      const save = () => download(`${open.path}/plans/${chosen === "draft" ? "current" : chosen}/downloads/${format}`, `${id}-${chosen}.${format}`);
      return html`<button class="example" name=${format} @click=${action(save)}><b>${name} <span class="note">.${format}</span></b><small>${content}</small></button>`;
    };
    return html`
      ${field("Which plan", html`<select name="plan" @change=${change(({ target }) => (this.plan = target.value))}>
        ${plans.map(([key, name, { saved, figures }]) => html`<option value=${key} .selected=${key === chosen}>
          ${name}, of ${moment(saved)}: ${horizon(figures)}, cost ${amount(figures.cost)}, ${lateness(figures)}</option>`)}</select>`)}
      <div class="tiles">${this.formats.map(button)}</div>`;
  }

  // The fields are named as the command's options.
  statement(name, fields) {
    const show = ({ target }) => this.statements[name].load(`${this.open.path}/plans/current/statements/${name}`,
      [...new FormData(target)].map(([option, value]) => ["option", `${option}=${value}`]));
    return html`<div id="${name}-statement"><form class="row" @submit=${action(show)}>${fields}<button>Show</button></form>${this.statements[name].view()}</div>`;
  }

  view() {
    const { open } = this;
    if (!open.plan) return card("Reports", html`<p class="empty">The files to hand out appear here once there is a plan.</p>`);
    const start = open.plan.figures.firstDay ?? today();
    const since = (open.data.published[0] ?? open.plan).figures.firstDay ?? start;
    const date = (label, name, value) => field(label, html`<input type="date" name=${name} value=${value} required>`);
    return html`<div class="stack">
      ${card("Files to hand out", this.files(), "Every published plan is kept.")}
      ${card("What falls due", this.statement("due", html`${date("As of", "--today", start)}
        ${field("Within days", html`<input type="number" name="--within" min="1" value="14" required>`)}`))}
      ${card("Compliance", this.statement("compliance", html`${date("From", "--from", since)}${date("To", "--to", since < start ? daysAfter(start, -1) : start)}
        <label class="tick"><input type="checkbox" name="--assume-planned" value="true"> Count what was only planned</label>`),
      "The share of the track that was never late, and each exceedance, by what was recorded.")}
    </div>`;
  }
}
