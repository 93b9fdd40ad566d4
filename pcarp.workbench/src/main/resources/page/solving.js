// Starts a solve or a replan, and shows its cost falling.
import { html, svg } from "./lit-html.js";
import { read } from "./api.js";
import { action, redraw } from "./app.js";
import { field, when } from "./controls.js";
import { amount, lateness } from "./words.js";

const TIME_LIMITS = { "10s": "10 seconds", "60s": "1 minute", "5m": "5 minutes", "30m": "30 minutes" };

// What was last chosen holds for the next plan, on any screen.
const chosen = { strategy: "", "--time-limit": "10s", "--solver": "", "--iterations": "" };
let catalog = { strategies: [], solvers: [] };

// Asked for whenever a list is about to be used, so that a plug-in appears as soon as it is deployed.
async function loadCatalog() {
  catalog = await read("catalog").catch(() => catalog);
  redraw();
}

export function startJob(open, kind) {
  const { strategy, ...options } = chosen;
  const stated = Object.entries(options).filter(([, value]) => value).map(([name, value]) => `${name}=${value}`);
  return open.startJob({ kind, strategy: strategy || undefined, options: stated });
}

// `kinds` has the label of a button for each kind of job on offer. `start` gets the kind.
export function jobForm(kinds, start, isUrged = true) {
  const keep = ({ target }) => (chosen[target.name] = target.value);
  const option = (name, value, text, problem) => html`<option value=${value} ?selected=${chosen[name] === value} ?disabled=${problem}>${text}</option>`;
  const plugIns = (name, listings) => html`<select name=${name} @focus=${loadCatalog} @pointerenter=${loadCatalog}>${option(name, "", "The default")}
    ${listings.map((each) => option(name, each.name, `${each.name}: ${each.problem ?? each.description}`, each.problem))}</select>`;
  return html`<form class="start" @input=${keep} @submit=${action(({ submitter }) => start(submitter.value))}>
    <p class="row">${Object.entries(kinds).map(([kind, label], at) => html`<button value=${kind} class=${isUrged && !at ? "primary" : ""}>${label}</button>`)}
      <select name="--time-limit" aria-label="Time to search">${Object.entries(TIME_LIMITS).map(([value, text]) => option("--time-limit", value, `in ${text}`))}</select></p>
    <details @toggle=${loadCatalog}><summary>Method</summary><div class="fields two">
      ${field("Strategy", plugIns("strategy", catalog.strategies))}${field("Solver", plugIns("--solver", catalog.solvers))}
      ${field("Most iterations", html`<input name="--iterations" type="number" min="1" value=${chosen["--iterations"]}>`)}
    </div></details></form>`;
}

// On a logarithmic scale, since a first plan full of penalties would flatten all that follows.
function costCurve(history, seconds) {
  const [width, height] = [300, 56];
  const levels = history.map(({ cost }) => Math.log1p(cost));
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const steps = history.map((moment, at) => {
    const [x, y] = [(width * moment.seconds) / (seconds || 1), 3 + ((height - 12) * (high - levels[at])) / (high - low || 1)];
    return at ? `H${x}V${y}` : `M${x} ${y}`;
  });
  return html`<svg class="curve" viewBox="0 0 ${width} ${height}" preserveAspectRatio="none" role="img" aria-label="The cost against time">
    ${when(steps.length, () => svg`<path d="${steps.join("")}H${width}"/>`)}</svg>`;
}

export function progress(open) {
  const { best, history, seconds } = open.job;
  return html`<h2>Planning</h2>
    <p id="best"><strong>${best ? amount(best.cost) : "…"}</strong> ${best ? `best cost so far, ${lateness(best)}` : "looking for a first plan"}</p>
    ${costCurve(history, seconds)}
    <p class="row"><button class="primary" @click=${action(() => open.stopJob())}>${best ? "Stop and keep this plan" : "Stop"}</button>
      <span class="note push">${Math.floor(seconds)} s</span></p>`;
}
