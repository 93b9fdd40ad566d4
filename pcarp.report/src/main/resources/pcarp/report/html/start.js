// Starts the report as a page of its own.
document.body.classList.add("scripted");
makeAllSortable(document);
const edgeTable = byId("edge-filter") && new EdgeTable(document.querySelector(".edges"));
preparePrinting(() => edgeTable);
prepareRotas();
if (byId("plan")) {
  const { map, board } = openNetwork(() => edgeTable);
  // So that Back returns to the same day.
  const remember = () => history.replaceState({ day: map.day }, "");
  board.onShow = (settled) => settled && remember();
  window.addEventListener("hashchange", remember);
  document.addEventListener("click", ({ target }) => target.matches("a[data-day]") && board.followLink(target));
  board.show(history.state?.day ?? board.openingDay());
}
