
// The filter on the edges, and calendars that unfold for the printer.
function filterEdges() {
  const text = byId("edge-filter").value.trim().toLowerCase();
  const lateOnly = byId("late-only").checked;
  for (const row of document.querySelectorAll(".edges tbody tr")) {
    row.hidden = !row.cells[1].textContent.toLowerCase().includes(text) ||
      (lateOnly && !row.classList.contains("late"));
  }
}
byId("edge-filter").oninput = filterEdges;
byId("late-only").onchange = filterEdges;

let folded = [];
addEventListener("beforeprint", () => {
  folded = [...document.querySelectorAll("details:not([open])")];
  for (const calendar of folded) calendar.open = true;
});
addEventListener("afterprint", () => {
  for (const calendar of folded) calendar.open = false;
});
