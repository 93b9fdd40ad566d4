// The case's files, how they were understood, and the track on a map.
import { html } from "./lit-html.js";
import { action, change, redraw } from "./app.js";
import { card, field, filePicker, removeButton, sentences, when } from "./controls.js";
import { FIELDS, ROLES, SETTINGS } from "./fields.js";
import { NetworkPane } from "./network.js";
import { nameOf, textOf } from "./options.js";
import { Reading } from "./reading.js";
import { settings } from "./settings.js";
import { capitalised, count } from "./words.js";

const FEW_NOTICES = 4;

export class TrackScreen {
  constructor(open) {
    this.open = open;
    this.reading = new Reading(open);
    this.network = new NetworkPane("bare");
    this.role = open.data.track ? "stations" : "track";
    this.findings = null;
  }

  async load() {
    this.findings = null;
    await this.reading.load();
    redraw();
    if (this.reading.isClear) await this.network.load(`${this.open.path}/plans/preview`, { isBare: true });
  }

  files() {
    const { open } = this;
    const { files, track, options, changes } = open.data;
    const roleOf = (file) => (file === track ? "track" : nameOf([...options, ...changes].find((option) => textOf(option) === file) ?? "").slice(2));
    const remove = (file) => open.write("DELETE", `/files/${encodeURIComponent(file)}`);
    const answers = options.filter((option) => !FIELDS.has(nameOf(option)) && !files.includes(textOf(option)));
    const forget = (answer) => open.editOptions((all) => all.filter((option) => option !== answer));
    const rename = ({ target: { value } }) => open.write("PATCH", "", () => ({ name: value }));
    return html`
      ${field("Name of the case", html`<input name="name" autocomplete="off" .value=${open.data.name} @change=${action(rename)}>`)}
      <ul class="items" id="files">
        ${files.map((file) => html`<li><span>${file}<small>${ROLES[roleOf(file)]}</small></span>${removeButton(file, action(() => remove(file)))}</li>`)}
        ${answers.map((answer) => html`<li><span>${capitalised(nameOf(answer).slice(2).replaceAll("-", " "))}: ${textOf(answer)}<small>Your answer</small></span>
          ${removeButton(answer, action(() => forget(answer)))}</li>`)}
      </ul>
      <p class="row"><select name="role" aria-label="What the file holds" @change=${change(({ target }) => (this.role = target.value))}>
        ${Object.entries(ROLES).map(([role, label]) => html`<option value=${role} ?selected=${role === this.role}>${label}</option>`)}</select>
        ${filePicker("Add a file", "file", (file) => open.upload(file, this.role))}</p>
      <details><summary>Read the track another way</summary>${settings(open, SETTINGS.track)}</details>`;
  }

  understood() {
    const { title, facts = [], notices = [] } = this.reading.answer ?? {};
    const look = async () => (this.findings = (await this.open.read("findings")).map(({ text }) => text));
    return html`
      ${when(title, () => html`<p>${title}</p>`)}
      <dl id="understood">${facts.map(({ name, text }) => html`<dt>${capitalised(name)}</dt><dd>${text}</dd>`)}</dl>
      ${when(notices.length, () => html`<details ?open=${notices.length <= FEW_NOTICES}><summary>${count(notices.length, "remark")}</summary>${sentences(notices, "note")}</details>`)}
      ${when(this.findings, () => (this.findings.length ? sentences(this.findings, "warning") : html`<p id="sound">Nothing was found that rules out a plan in time.</p>`))}
      ${when(this.reading.isClear, () => html`<p class="row">
        <a class="button primary" href=${this.open.address("plan")}>Go on to the plan</a>
        <button @click=${action(look)}>Look for what cannot work</button></p>`)}`;
  }

  view() {
    return html`<div class="stack">${this.reading.doubt()}<div class="columns even">
      <div class="stack">
        ${when(this.reading.isClear || this.reading.answer?.notices.length, () => card("How it was understood", this.understood()))}
        ${card("Files", this.files())}
      </div>
      <div ?hidden=${!this.reading.isClear}>${this.network.element}</div></div></div>`;
  }
}
