// What stands round every screen: the case's name and state, the tabs, undo, and the last problem.
import { html } from "./lit-html.js";
import { Refusal } from "./api.js";
import { action, app, change } from "./app.js";
import { stateBadge, when } from "./controls.js";
import { CrewsScreen } from "./crews-screen.js";
import { withLabels } from "./fields.js";
import { PlanScreen } from "./plan-screen.js";
import { ReportsScreen } from "./reports-screen.js";
import { CalendarScreen, FleetScreen, RulesScreen } from "./setup-screens.js";
import { TrackScreen } from "./track-screen.js";
import { WeekScreen } from "./week-screen.js";

// A screen has load() and view(), and may have leave() and isUnsaved().
export const SCREENS = new Map(Object.entries({
  track: { label: "Track", open: (open) => new TrackScreen(open) },
  fleet: { label: "Fleet", open: (open) => new FleetScreen(open) },
  rules: { label: "Rules", open: (open) => new RulesScreen(open) },
  calendar: { label: "Calendar", open: (open) => new CalendarScreen(open) },
  plan: { label: "Plan", open: (open, [day]) => new PlanScreen(open, day) },
  week: { label: "Week", open: (open) => new WeekScreen(open) },
  crews: { label: "Crews", open: (open, [shown]) => new CrewsScreen(open, shown) },
  reports: { label: "Reports", open: (open) => new ReportsScreen(open) },
}));

function caseBar(open, current) {
  const { name, undo, planning } = open.data;
  const tab = ([key, entry]) => html`<a href=${open.address(key)} aria-current=${entry === current ? "page" : "false"}>${entry.label}</a>`;
  return html`
    <h1>${name}</h1>${stateBadge(open.data)}
    <nav aria-label="Screens">${[...SCREENS].map(tab)}</nav>
    <button id="undo" ?disabled=${!undo || planning} title=${undo ? `Take back: ${undo}` : "Nothing to take back"}
      @click=${action(() => open.write("POST", "/undo"))}>Undo</button>`;
}

function problemBar(open, { status, message }) {
  const isStale = status === Refusal.OTHER_VERSION && open;
  return html`<div id="problem" role="alert">
    <p>${isStale ? "This case was changed in another tab or by someone else. Your last step was not saved, and nothing was overwritten." : withLabels(message)}</p>
    ${isStale
      ? html`<button @click=${action(() => open.reload())}>Show the latest</button>`
      : html`<button @click=${change(() => (app.problem = null))}>Close</button>`}
  </div>`;
}

export const frame = (open, current, screen) => html`
  <header>
    <a class="brand" href="#/" title="All cases"><img src="page/icon.svg" alt="" width="26" height="26"><span>${open ? "Cases" : "pcarp workbench"}</span></a>
    ${when(open, () => caseBar(open, current))}
  </header>
  <main>${screen?.view()}</main>
  ${when(app.problem, () => problemBar(open, app.problem))}`;
