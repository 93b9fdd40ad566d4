// All cases: start one, copy it, or choose some to compare.
import { html } from "./lit-html.js";
import { call, read } from "./api.js";
import { action, address, change, go } from "./app.js";
import { card, field, filePicker, removeButton, stateBadge, when } from "./controls.js";
import { amount, capitalised, horizon, lateness } from "./words.js";

const create = async (body) => (await call("POST", "cases", { body })).json();
const pathOf = ({ id }) => `cases/${encodeURIComponent(id)}`;
const planOf = ({ draft, published }) => draft ?? published.at(-1);

export class CasesScreen {
  constructor() {
    this.cases = [];
    this.examples = [];
    this.chosen = new Set();
    this.copied = null;
  }

  async load() {
    [this.cases, { examples: this.examples }] = await Promise.all([read("cases"), read("catalog")]);
  }

  async bringIn(file) {
    const made = await create({ name: file.name.replace(/\.(osm\.pbf|\w+)$/i, "") });
    try {
      await call("PUT", `${pathOf(made)}/files/${encodeURIComponent(file.name)}?role=track`, { body: file, version: made.version });
    } catch (refusal) {
      await call("DELETE", pathOf(made), { version: made.version });
      throw refusal;
    }
    go(made.id);
  }

  async remove(each) {
    if (!window.confirm(`Remove ${each.name}? Its files are kept in the folder .removed.`)) return;
    await call("DELETE", pathOf(each), { version: each.version });
    this.chosen.delete(each.id);
    await this.load();
  }

  copyForm(each) {
    const copy = async ({ target }) => go((await create({ name: target.elements.name.value, copyOf: each.id })).id);
    return html`<form class="row" @submit=${action(copy)}>
      ${field("Name of the copy", html`<input name="name" required .value=${`${each.name}, what if`}>`)}
      <button class="primary">Make the copy</button>
      <button type="button" @click=${change(() => (this.copied = null))}>Cancel</button></form>`;
  }

  row(each) {
    const figures = planOf(each)?.figures;
    const choose = ({ target }) => (target.checked ? this.chosen.add(each.id) : this.chosen.delete(each.id));
    return html`<li>
      <input type="checkbox" aria-label="Compare ${each.name}" ?disabled=${!figures} .checked=${this.chosen.has(each.id)} @change=${change(choose)}>
      <div><a href=${address(each.id)}>${each.name}</a> ${stateBadge(each)}
        <small>${figures ? `${horizon(figures)} · cost ${amount(figures.cost)} · ${lateness(figures)}` : each.track}</small></div>
      <button aria-label="Copy ${each.name}" @click=${change(() => (this.copied = each.id))}>Copy</button>
      ${removeButton(each.name, action(() => this.remove(each)))}
      ${when(this.copied === each.id, () => this.copyForm(each))}
    </li>`;
  }

  view() {
    const drop = (event) => {
      event.preventDefault();
      return event.dataTransfer.files.length && this.bringIn(event.dataTransfer.files[0]);
    };
    const example = ({ name, description }) => html`
      <button class="example" @click=${action(async () => go((await create({ example: name })).id))}><b>${capitalised(name)}</b><small>${capitalised(description)}</small></button>`;
    return html`<div class="columns">
      ${card("Your cases", this.cases.length
        ? html`<ul id="cases">${this.cases.map((each) => this.row(each))}</ul>
          <p class="row"><button ?disabled=${this.chosen.size < 2} @click=${() => go("-", "compare", ...this.chosen)}>Compare</button>
          <span class="note">Tick two or more plans of the same track.</span></p>`
        : html`<p class="empty">A case holds a railway's track, fleet, rules and plans. Bring in your track, or start from an example.</p>`)}
      <div class="stack">
        ${card("Bring in your track", html`<div class="drop" @dragover=${(event) => event.preventDefault()} @drop=${action(drop)}>
          ${filePicker("Choose a file", "track", (file) => this.bringIn(file), "primary")}
          <small>or drop it here: a workbook, a CSV table, a GeoJSON layer, an extract of OpenStreetMap, or a saved plan</small></div>`)}
        ${card("Start from an example", html`<div class="stack tight">${this.examples.map(example)}</div>`)}
      </div></div>`;
  }
}
