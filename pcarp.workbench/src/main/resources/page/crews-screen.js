// Each crew's rota, as the report has it. It reads well on a phone.
import { html } from "./lit-html.js";
import { readText } from "./api.js";
import { change } from "./app.js";
import { card, Section, when } from "./controls.js";
import { publishButtons } from "./next-step.js";
import { byId, prepareRotas } from "./report.js";

export class CrewsScreen {
  // `shown` is "changes" for those of the draft, or one crew such as "crew0". Otherwise crews see what was published.
  constructor(open, shown) {
    this.open = open;
    this.shown = shown;
    this.changesOnly = shown === "changes";
    this.rotas = new Section();
  }

  get showsDraft() {
    return Boolean(this.open.data.draft) && (Boolean(this.shown) || !this.open.isPublished);
  }

  async load() {
    const { open } = this;
    if (!open.plan) return;
    this.rotas.show(await readText(`${open.path}/plans/${this.showsDraft ? "current" : open.data.published.length}/views/rotas`));
    prepareRotas();
    if (this.changesOnly) this.unfoldChanges();
    byId(this.shown)?.toggleAttribute("open", true);
    byId(this.shown)?.scrollIntoView();
  }

  unfoldChanges() {
    for (const crew of this.rotas.element.querySelectorAll(".crew:has(.changed)")) crew.open = true;
  }

  view() {
    const { open } = this;
    if (!open.plan) return card("Rotas", html`<p class="empty">Each crew's rota appears here once there is a plan.</p>`);
    const filter = ({ target }) => {
      this.changesOnly = target.checked;
      this.unfoldChanges();
    };
    return html`<section class="card crews ${this.changesOnly ? "changes-only" : ""}">
      <div class="row screen"><h2>${this.showsDraft ? "Rotas of the draft" : "Published rotas"}</h2>
        <label><input type="checkbox" name="changes-only" .checked=${this.changesOnly} @change=${change(filter)}> Changed days only</label>
        ${when(open.data.draft && open.isPublished, () => (this.showsDraft
          ? html`<a href=${open.address("crews")}>See what was published</a>`
          : html`<a href=${open.address("crews", "changes")}>See the draft's changes</a>`))}
        ${when(this.showsDraft && !open.job && !open.data.changes.length, () => html`<div class="push">${publishButtons(open)}</div>`)}
      </div>${this.rotas.element}</section>`;
  }
}
