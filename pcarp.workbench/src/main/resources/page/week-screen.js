// The weekly round: say what day it is, tick off what was done, and replan from there.
import { html } from "./lit-html.js";
import { action, change, go } from "./app.js";
import { card, field, filePicker, when } from "./controls.js";
import { SETTINGS } from "./fields.js";
import { valueOf, withValues } from "./options.js";
import { today } from "./report.js";
import { settings } from "./settings.js";
import { jobForm, startJob } from "./solving.js";
import { count, daysAfter, spokenDays } from "./words.js";

const RECORD = "done.csv";

export class WeekScreen {
  constructor(open) {
    this.open = open;
    this.table = null;
    this.shifts = [];
    this.edited = false;
  }

  get today() {
    return valueOf(this.open.data.changes, "--today");
  }

  // The file of the recorder's table, unless the record was ticked off here.
  get loaded() {
    const file = valueOf(this.open.data.changes, "--done");
    return file === RECORD ? "" : file;
  }

  async load() {
    this.table = this.today && !this.loaded ? await this.open.read("tables/done") : null;
    const passes = (this.table?.rows ?? []).map((row) => Object.fromEntries(this.table.header.map((title, column) => [title, row[column]])));
    const byShift = Map.groupBy(passes, ({ date, vehicle }) => `${date} ${vehicle}`);
    this.shifts = [...byShift.keys()].sort().map((key) => ({ passes: byShift.get(key), isOpen: false }));
    this.edited = false;
  }

  isUnsaved() {
    return this.edited;
  }

  async save() {
    const { header } = this.table;
    const rows = this.shifts.flatMap(({ passes }) => passes).map((pass) => header.map((title) => pass[title]));
    await this.open.write("PUT", "/tables/done", () => ({ header, rows }));
  }

  async replan() {
    if (this.edited) await this.save();
    await startJob(this.open, "replan");
    go(this.open.data.id, "plan");
  }

  // A record that was ticked off up to another day would drop the shifts between the two.
  setToday(day) {
    return this.open.editChanges((changes) => withValues(withValues(changes, "--done", [this.loaded]), "--today", [day]));
  }

  todayForm() {
    const { firstDay, days } = this.open.plan.figures;
    const isUnderWay = firstDay && firstDay < today() && today() <= daysAfter(firstDay, days);
    const aWeekOn = firstDay ? daysAfter(firstDay, Math.min(7, days)) : Math.min(7, days) + 1;
    return html`<form class="row" @submit=${action(({ target }) => this.setToday(target.elements.today.value))}>
      ${field("Today", html`<input name="today" type=${firstDay ? "date" : "number"} min=${firstDay ?? 1} required .value=${this.today || (isUnderWay ? today() : aWeekOn)}>`)}
      <button class=${this.today ? "" : "primary"}>${this.today ? "Change the day" : "Go on"}</button></form>`;
  }

  shift(shift) {
    const { passes } = shift;
    const isDone = ({ result }) => result !== "failed";
    const tick = (some) => change(({ target }) => {
      for (const pass of some) pass.result = target.checked ? "ok" : "failed";
      this.edited = true;
    });
    const failed = passes.filter((pass) => !isDone(pass)).length;
    const pass = (each) => html`<label><input type="checkbox" .checked=${isDone(each)} @change=${tick([each])}>
      ${each.from} - ${each.to}${each.requirement === "inspection" ? "" : `, ${each.requirement}`}</label>`;
    return html`<li class=${failed ? "failed" : ""}>
      <label><input type="checkbox" .checked=${!failed} .indeterminate=${failed > 0 && failed < passes.length} @change=${tick(passes)}>
        <b>${spokenDays(passes[0].date)}</b> ${passes[0].vehicle}</label>
      <details @toggle=${change(({ target }) => (shift.isOpen = target.open))}>
        <summary>${count(passes.length, "inspection")}${failed ? `, ${failed} failed` : " done"}</summary>${when(shift.isOpen, () => passes.map(pass))}</details></li>`;
  }

  record() {
    const { open, loaded } = this;
    const isSaved = valueOf(open.data.changes, "--done") && !this.edited;
    const unload = () => open.editChanges((changes) => withValues(changes, "--done", []));
    return html`
      ${loaded
        ? html`<p id="recorded">The recorder's table <b>${loaded}</b> says what was done. A planned inspection that it lacks counts as failed.</p>`
        : html`<ul id="ticks">${this.shifts.map((shift) => this.shift(shift))}</ul>`}
      <p class="row">
        ${loaded
          ? html`<button @click=${action(unload)}>Tick off by hand instead</button>`
          : html`<button class=${isSaved ? "" : "primary"} ?disabled=${isSaved || !this.shifts.length} @click=${action(() => this.save())}>${isSaved ? "Recorded" : "Record these"}</button>`}
        ${filePicker("Load the recorder's table", "done", (file) => open.upload(file, "done"))}</p>`;
  }

  view() {
    const { open } = this;
    if (!open.plan || open.job) return card("The week", html`<p class="empty"><a href=${open.address("plan")}>Make a plan</a> first. Then come here each week to say what was done.</p>`);
    return html`<div class="stack narrow">
      ${card("1. What day is it?", this.todayForm(), "The new plan starts on this day.")}
      ${when(this.today, () => html`
        ${card("2. What was done?", this.record(), this.loaded ? "" : "Untick what failed. Only what you record counts as proof in the compliance report.")}
        ${card("3. Replan", jobForm({ replan: "Replan from today" }, () => this.replan()),
          "As few shifts change as can be. You see what changes for each crew before you publish it. Add breakdowns and closures on the plan's timeline.")}`)}
      ${card("For the next replan", settings(open, SETTINGS.week, "changes"), "Most weeks need none of these.")}
    </div>`;
  }
}
