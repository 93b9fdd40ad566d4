// Beside the timeline: where the plan stands, and what to do with it next.
import { html } from "./lit-html.js";
import { action } from "./app.js";
import { describeChange } from "./changes.js";
import { removeButton, sentences, when } from "./controls.js";
import { jobForm, progress, startJob } from "./solving.js";
import { titleOf } from "./timeline.js";
import { amount, count, horizon, lateness, moment, shortDate, spokenDates } from "./words.js";

const jobs = (open, kinds, isUrged) => jobForm(kinds, (kind) => startJob(open, kind), isUrged);

// A fresh plan would lose the log of a published one.
const afresh = (open) => (open.isPublished ? {} : { solve: "Plan afresh" });

export function publishButtons(open) {
  return html`<p class="row">
    <button class="primary" ?disabled=${!open.data.draft.figures.valid} @click=${action(() => open.write("POST", "/publish"))}>Publish</button>
    <button @click=${action(() => open.write("POST", "/discard"))}>Throw away</button></p>`;
}

// The check counts days, and a planner thinks in dates.
function broken(check, plan) {
  const dated = ({ message, day }) => (plan?.days[day]?.iso ? message.replace(`on day ${day + 1}`, `on ${shortDate(plan.days[day].iso)}`) : message);
  const messages = (check?.violations ?? []).map(dated);
  return when(messages.length, () => html`<div id="broken" role="alert"><b>This breaks the rules</b>${sentences(messages)}</div>`);
}

function pending(open, check, plan) {
  const takeBack = (index) => open.editChanges((changes) => changes.filter((_, at) => at !== index));
  const item = (words, index) => html`<li><span>${words}</span>${removeButton(words, action(() => takeBack(index)))}</li>`;
  return html`<h2>Your changes</h2><div class="grows">
    ${broken(check, plan)}
    <ul class="items ${check ? "checked" : ""}" id="changes">${open.data.changes.map((change) => describeChange(change, plan)).map(item)}</ul>
    ${when(check?.figures.valid, () => html`<p class="note">No rule is broken. As it stands the plan costs ${amount(check.figures.cost)}: ${lateness(check.figures)}.</p>`)}
    ${sentences(check?.notices ?? [], "note")}</div>
    ${jobs(open, { replan: "Plan round them", ...(open.data.outdated && afresh(open)) })}`;
}

function draft(open, check, plan) {
  const { figures, differences } = open.data.draft;
  const crews = (plan?.vehicles ?? []).map((vehicle) => [vehicle, vehicle.shifts.filter(({ changed }) => changed).length]).filter(([, days]) => days);
  return html`<h2>Draft</h2><div class="grows">
    <p class="note">${horizon(figures)}. The crews have not been told.</p>${broken(check, plan)}${sentences(differences.map(spokenDates))}
    ${when(open.isPublished, () => (crews.length
      ? html`<p><a href=${open.address("crews", "changes")}>What changes for each crew</a>:
          ${crews.map(([vehicle, days]) => `${titleOf(vehicle)}, ${count(days, "day")}`).join("; ")}.</p>`
      : html`<p>Every crew carries on as told.</p>`))}
    ${when(open.data.outdated, () => html`<p class="warning">The track, fleet, rules or calendar have changed since this plan was made.</p>`)}</div>
    ${publishButtons(open)}
    ${when(!figures.valid || !open.isPublished, () => jobs(open, figures.valid ? afresh(open) : { mend: "Mend it" }, !figures.valid))}`;
}

function published(open) {
  const { saved, figures } = open.plan;
  return html`<h2>Published</h2><div class="grows">
    <p class="note">Plan ${open.data.published.length}, of ${moment(saved)}, for ${horizon(figures)}.</p>
    <p>Change it on the timeline, and have the rest planned round it. The crews' plan stands until you publish again.</p></div>
    <p class="row"><a class="button primary" href=${open.address("week")}>Tick off the week</a><a class="button" href=${open.address("reports")}>Hand it out</a></p>`;
}

// `check` is of the plan with its changes, and `plan` is the map's. Either may be missing.
export function nextStep(open, check, plan) {
  if (open.job) return progress(open);
  if (!open.plan) {
    return html`<h2>Ready to plan</h2><p class="grows">Watch the cost fall and the map fill. You can stop at any time, and keep the best plan so far.</p>
      ${jobs(open, { solve: "Make a plan" })}`;
  }
  if (open.data.changes.length) return pending(open, check, plan);
  return open.data.draft ? draft(open, check, plan) : published(open);
}
