// Findings and tables from the server, such as what falls due, with a button for each kind of file.
import { html } from "./lit-html.js";
import { answerOrRefusal, download, query, read, Refusal } from "./api.js";
import { action } from "./app.js";
import { sentences, when } from "./controls.js";
import { count } from "./words.js";

const FORMATS = { xlsx: "Workbook", csv: "CSV", html: "Page" };
const MOST_ROWS = 200;

function table({ name, header, rows }) {
  const kinds = header.map((_, column) => (rows.every((row) => /^(-?[\d,.:]+%?)?$/.test(row[column])) ? "n" : ""));
  return html`<h3>${name}</h3><div class="scrolls" tabindex="0" role="group" aria-label=${name}><table class="data">
    <thead><tr>${header.map((title, column) => html`<th class=${kinds[column]}>${title}</th>`)}</tr></thead>
    <tbody>${rows.slice(0, MOST_ROWS).map((row) => html`<tr>${row.map((cell, column) => html`<td class=${kinds[column]}>${cell}</td>`)}</tr>`)}</tbody>
    </table></div>
    ${when(rows.length > MOST_ROWS, () => html`<p class="note">The files have all ${count(rows.length, "row")}.</p>`)}`;
}

export class Statement {
  constructor(fileName) {
    this.fileName = fileName;
    this.answer = null;
  }

  async load(path, pairs) {
    this.answer = await answerOrRefusal(read(path + query(pairs)));
    this.save = (format) => download(path + query([...pairs, ["format", format]]), `${this.fileName}.${format}`);
  }

  view() {
    if (this.answer instanceof Refusal) return html`<p class="doubt" role="alert">${this.answer.message}</p>`;
    return when(this.answer, () => html`<div class="statement">
      ${sentences(this.answer.findings)}${this.answer.tables.filter(({ rows }) => rows.length).map(table)}
      <p class="row"><span class="note">Download as</span>
        ${Object.entries(FORMATS).map(([format, label]) => html`<button @click=${action(() => this.save(format))}>${label}</button>`)}</p></div>`);
  }
}
