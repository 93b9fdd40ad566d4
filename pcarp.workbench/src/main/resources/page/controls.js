// The pieces of which the screens are made.
import { html, nothing } from "./lit-html.js";
import { action } from "./app.js";
import { withLabels } from "./fields.js";

export const when = (shown, part) => (shown ? part() : nothing);

export const card = (title, body, hint = "") => html`
  <section class="card"><h2>${title}</h2>${when(hint, () => html`<p class="note">${hint}</p>`)}${body}</section>`;

export const field = (label, input, hint = "") => html`
  <label class="field"><span>${label}</span>${input}${when(hint, () => html`<small>${hint}</small>`)}</label>`;

export const sentences = (texts, kind = "") =>
  when(texts.length, () => html`<ul class="sentences ${kind}">${texts.map((text) => html`<li>${withLabels(text)}</li>`)}</ul>`);

export const removeButton = (what, work) => html`
  <button type="button" class="remove" aria-label="Remove ${what}" title="Remove" @click=${work}>×</button>`;

export function filePicker(label, name, take, kind = "") {
  const picked = action(async ({ target }) => {
    const [file] = target.files;
    // So that the same file, once mended, can be chosen again.
    if (file) await take(file).finally(() => (target.value = ""));
  });
  return html`<label class="button ${kind}">${label}<input type="file" class="unseen" name=${name} @change=${picked}></label>`;
}

// A refusal, with a button for each way to settle it. `settle` gets the option and its value.
export function doubt({ message, choices = [] }, settle) {
  const offer = ({ label, option, value }) => (value
    ? html`<button type="button" @click=${action(() => settle(option, value))}>${label}</button>`
    : html`<form class="row" @submit=${action(({ target }) => settle(option, target.elements[0].value.trim()))}>
        ${field(label, html`<input name=${option} required autocomplete="off">`)}<button>Use this</button></form>`);
  return html`<div class="doubt" role="alert"><p>${withLabels(message)}</p><div class="row">${choices.map(offer)}</div></div>`;
}

// Shows a section of the report. The server has escaped users' text in it.
export class Section {
  constructor(kind = "") {
    this.element = document.createElement("div");
    this.element.className = kind;
  }

  show(markup) {
    this.element.innerHTML = markup;
  }
}

export function stateBadge({ planning, changes, draft, published }) {
  const [, kind, label] = [
    [planning, "busy", "Planning"],
    [changes.length, "draft", "Changed"],
    [draft, "draft", "Draft"],
    [published.length, "good", "Published"],
    [true, "", "No plan yet"],
  ].find(([holds]) => holds);
  return html`<span class="badge ${kind}">${label}</span>`;
}
