// The plans of some cases, side by side.
import { html } from "./lit-html.js";
import { card } from "./controls.js";
import { Statement } from "./statement.js";

export class CompareScreen {
  constructor(ids) {
    this.ids = ids;
    this.statement = new Statement("comparison");
  }

  load() {
    return this.statement.load("comparison", this.ids.map((id) => ["plan", id]));
  }

  view() {
    return html`<div class="stack narrow">${card("Side by side", this.statement.view())}<a href="#/">Back to the cases</a></div>`;
  }
}
