// The forms for the fleet, the rules and the calendar.
import { html } from "./lit-html.js";
import { action } from "./app.js";
import { card, removeButton, when } from "./controls.js";
import { SETTINGS } from "./fields.js";
import { Reading } from "./reading.js";
import { settings } from "./settings.js";
import { TableEditor } from "./table-editor.js";
import { spokenDays } from "./words.js";

class SetupScreen {
  constructor(open, tables) {
    this.open = open;
    this.tables = tables;
    this.reading = new Reading(open, open.plan ? "plans/preview" : "reading");
  }

  load() {
    return Promise.all([this.reading, ...this.tables].map((part) => part.load()));
  }

  isUnsaved() {
    return this.tables.some(({ edited }) => edited);
  }

  around(...cards) {
    const { open } = this;
    return html`<div class="stack forms">${this.reading.doubt()}${cards}
      ${when(open.data.changes.length || open.data.outdated, () => html`
        <p class="note">The plan does not have your changes yet. <a href=${open.address("plan")}>Go to the plan</a></p>`)}</div>`;
  }
}

export class FleetScreen extends SetupScreen {
  constructor(open) {
    super(open, [new TableEditor(open, "fleet", "vehicle", {
      name: "Heavy", kind: "heavy", range: "8h", start: "a station", home: "a station", "home every": "7",
      measures: "geometry; wire", speed: "km/h", "transit speed": "km/h", "shift cost": "100", off: "sat,sun",
    }, { grows: true })]);
  }

  view() {
    return this.around(
      card("Vehicles", this.tables[0].view(), "A row for each vehicle that has its own name, shift, home or equipment. Any cell may stay empty."),
      card("For all vehicles", settings(this.open, SETTINGS.fleet), "These hold where a vehicle has no value of its own."));
  }
}

export class RulesScreen extends SetupScreen {
  constructor(open) {
    super(open, [new TableEditor(open, "rules", "rule", {
      programme: "geometry", class: "all track", interval: "8 weeks, or 2 per year", target: "6 weeks", "min gap": "30 days",
    }, { grows: true })]);
  }

  view() {
    return this.around(
      card("Rule book", this.tables[0].view(), "A row for each programme of inspection and class of track, as your standard states it."),
      card("For all track", settings(this.open, SETTINGS.rules)));
  }
}

export class CalendarScreen extends SetupScreen {
  static OPPOSITES = { close: "open", off: "on" };

  constructor(open) {
    super(open, [
      new TableEditor(open, "possessions", "possession", { from: "a station", to: "a station", via: "", "first day": "2027-03-16", "last day": "2027-03-18" }),
      new TableEditor(open, "holidays", "holiday", { "first day": "2027-03-26", "last day": "2027-03-29" }),
    ]);
  }

  entry({ action: said, targets, section, days }) {
    const subject = section || targets.join(", ");
    const words = `${subject || "Everybody"} is ${{ close: "closed", on: "at work" }[said] ?? said} on ${spokenDays(days)}`;
    const takeBack = () => this.open.addChange(`--${CalendarScreen.OPPOSITES[said]}=${subject && `${subject}:`}${days}`);
    return html`<li><span>${words}</span>${when(said in CalendarScreen.OPPOSITES, () => removeButton(words, action(takeBack)))}</li>`;
  }

  view() {
    const entries = (this.reading.answer?.calendar ?? []).filter(({ source }) => source === "option");
    return this.around(
      card("The plan's days", settings(this.open, SETTINGS.calendar)),
      card("Possessions", this.tables[0].view(), "Sections that are closed, however far ahead."),
      card("Holidays", this.tables[1].view(), "Dates on which everybody is off."),
      when(entries.length, () =>
        card("Other closures and days off", html`<ul class="items">${entries.map((each) => this.entry(each))}</ul>`, "Of two that name one day, the later holds.")));
  }
}
