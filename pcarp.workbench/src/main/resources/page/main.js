// Opens the screen that the address names: #/, #/-/compare/CASE/CASE, or #/CASE/SCREEN.
import { abandonReads, read } from "./api.js";
import { app, go, redraw, track } from "./app.js";
import { OpenCase } from "./case.js";
import { CasesScreen } from "./cases-screen.js";
import { CompareScreen } from "./compare-screen.js";
import { frame, SCREENS } from "./frame.js";
import { byId, preparePrinting } from "./report.js";

let open = null;
let tab = null;
let screen = null;
let shown = location.hash;

function refresh() {
  abandonReads();
  redraw();
  return screen?.load();
}

async function route() {
  const [id, name, ...rest] = location.hash.slice(2).split("/").map(decodeURIComponent);
  abandonReads();
  screen?.leave?.();
  [tab, screen] = [null, null];
  if (open && open.data.id !== id) [open.closed, open] = [true, null];
  if (!id || id === "-") {
    screen = id ? new CompareScreen(rest) : new CasesScreen();
  } else {
    open ??= new OpenCase(await read(`cases/${encodeURIComponent(id)}`), refresh);
    tab = SCREENS.get(name) ?? SCREENS.get(open.plan || open.job ? "plan" : "track");
    screen = tab.open(open, rest);
  }
  document.title = [tab?.label, open?.data.name, "pcarp workbench"].filter(Boolean).join(" · ");
  window.scrollTo(0, 0);
  await refresh();
}

// A link in one of the report's sections names a place in the report, and not a screen.
function followReportLink(event) {
  const link = event.target.closest("a[href^='#']:not([href^='#/'])");
  if (!link) return;
  event.preventDefault();
  const place = link.hash.slice(1);
  if (!byId(place) && place.startsWith("crew")) go(open.data.id, "crews", place);
  else if (!byId(place) && link.dataset.day) go(open.data.id, "plan", link.dataset.day);
  else if (link.dataset.day) screen.network.parts?.board.followLink(link);
  (byId(place) ?? document.querySelector(`[data-holds="${place}"]`))?.scrollIntoView();
}

// The cookie has the key by now, and a copied address should not.
history.replaceState(null, "", location.pathname + location.hash);
app.view = () => frame(open, tab, screen);
window.addEventListener("hashchange", () => {
  if (screen?.isUnsaved?.() && !window.confirm("Leave without saving what you have entered?")) {
    history.replaceState(null, "", shown);
    return;
  }
  shown = location.hash;
  app.problem = null;
  track(route);
});
window.addEventListener("beforeunload", (event) => screen?.isUnsaved?.() && event.preventDefault());
document.addEventListener("click", followReportLink);
preparePrinting(() => screen?.network?.table);
track(route);
