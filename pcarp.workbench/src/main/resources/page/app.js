// What the whole page shows, and the one way in which work is started and its failure told.
import { nothing, render } from "./lit-html.js";

export const app = { view: () => nothing, problem: null, working: 0 };

export function redraw() {
  render(app.view(), document.body);
  document.body.ariaBusy = String(app.working > 0);
}

// Work that the page starts by itself. The last problem stays on show.
export async function track(work) {
  app.working++;
  redraw();
  try {
    await work();
  } catch (failure) {
    if (failure.name !== "AbortError") app.problem = failure;
  } finally {
    app.working--;
    redraw();
  }
}

// A listener for something that the user asks for.
export const action = (work) => (event) => {
  if (event?.type === "submit") event.preventDefault();
  app.problem = null;
  return track(() => work(event));
};

// A listener that only changes what is shown.
export const change = (work) => (event) => {
  work(event);
  redraw();
};

export const address = (...parts) => `#/${parts.map(encodeURIComponent).join("/")}`;

export function go(...parts) {
  history.pushState(null, "", address(...parts));
  window.dispatchEvent(new HashChangeEvent("hashchange"));
}
