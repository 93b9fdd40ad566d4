document.body.classList.add("scripted");
for (const table of document.querySelectorAll(".data:not(.edges)")) makeSortable(table);
const edgeTable = byId("edge-filter") && new EdgeTable(document.querySelector(".edges"));
prepareRotas();
if (byId("plan")) {
  const plan = readPlan(byId("plan").dataset.json);
  const map = new NetworkMap(plan);
  new DayBoard(plan, map);
  new Search(plan, map, edgeTable);
}
