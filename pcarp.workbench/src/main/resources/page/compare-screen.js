// The plans of some cases, side by side.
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
    return card("Side by side", this.statement.view());
  }
}
