// One of a case's tables as a form: the fleet, the rule book, the possessions or the holidays.
import { html } from "./lit-html.js";
import { answerOrRefusal, Refusal } from "./api.js";
import { action, change } from "./app.js";
import { filePicker, removeButton, when } from "./controls.js";
import { withLabels } from "./fields.js";
import { capitalised } from "./words.js";

export class TableEditor {
  // `columns` has an example of what each takes. They are added to a table of the planner's own only if it `grows`.
  constructor(open, name, noun, columns, { grows = false } = {}) {
    Object.assign(this, { open, name, noun, columns, grows, header: [], rows: [], edited: false, refusal: null });
  }

  // What is being typed outlives a change elsewhere in the case.
  async load() {
    const table = await answerOrRefusal(this.open.read(`tables/${this.name}`));
    if (this.edited) return;
    this.refusal = table instanceof Refusal ? table : null;
    const { header = [], rows = [] } = table;
    const used = header.filter((title, column) => title in this.columns || rows.some((row) => row[column]));
    this.header = [...new Set([...(this.grows || !rows.length ? Object.keys(this.columns) : []), ...(rows.length ? used : [])])];
    this.rows = rows.map((row) => this.header.map((title) => row[header.indexOf(title)] ?? ""));
  }

  async save() {
    const rows = this.rows.filter((row) => row.some((cell) => cell.trim()));
    const kept = (cells) => cells.filter((_, column) => !rows.length || rows.some((row) => row[column].trim()));
    await this.open.send("PUT", `/tables/${this.name}`, () => ({ header: kept(this.header), rows: rows.map(kept) }));
    this.edited = false;
    await this.open.onChange();
  }

  edit(work) {
    return change((event) => {
      work(event);
      this.edited = true;
    });
  }

  row(cells, index) {
    const input = (cell, column) => html`<td data-label=${capitalised(this.header[column])}>
      <input name=${this.header[column]} aria-label="${capitalised(this.header[column])} of ${this.noun} ${index + 1}" autocomplete="off" .value=${cell}
        placeholder=${cells.some(Boolean) ? "" : this.columns[this.header[column]] ?? ""} @input=${this.edit(({ target }) => (cells[column] = target.value))}></td>`;
    return html`<tr>${cells.map(input)}<td>${removeButton(`${this.noun} ${index + 1}`, this.edit(() => this.rows.splice(index, 1)))}</td></tr>`;
  }

  view() {
    const add = (event) => {
      this.edit(() => this.rows.push(this.header.map(() => "")))(event);
      event.target.form.querySelector("tbody tr:last-child input").focus();
    };
    const revert = () => {
      this.edited = false;
      return this.load();
    };
    const upload = (file) => {
      this.edited = false;
      return this.open.upload(file, this.name);
    };
    return html`<form id="${this.name}-table" @submit=${action(() => this.save())}><fieldset ?disabled=${this.open.data.planning}>
      ${when(this.refusal, () => html`<p class="note">${withLabels(this.refusal.message)}</p>`)}
      ${when(this.rows.length, () => html`<div class="scrolls"><table class="editor">
        <thead><tr>${this.header.map((title) => html`<th>${capitalised(title)}</th>`)}<td></td></tr></thead>
        <tbody>${this.rows.map((cells, index) => this.row(cells, index))}</tbody></table></div>`)}
      <p class="row">
        <button type="button" ?disabled=${this.refusal || !this.header.length} @click=${add}>Add a ${this.noun}</button>${filePicker("Load a table", this.name, upload)}
        ${when(this.edited, () => html`<span class="note push">Not saved yet</span>
          <button type="button" @click=${action(revert)}>Revert</button><button class="primary">Save</button>`)}
      </p></fieldset></form>`;
  }
}
