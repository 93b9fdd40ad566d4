// Brings the network's section to life. `tableOf` gives the table of track, if the page has one by then.
function openNetwork(tableOf) {
  const { network, shifts } = byId("plan").dataset;
  const plan = new Plan(JSON.parse(network));
  plan.load(JSON.parse(shifts));
  const map = new NetworkMap(plan);
  const board = new DayBoard(plan, map);
  const search = new Search(plan, map, tableOf);
  byId("programme")?.addEventListener("change", ({ target }) => {
    plan.programme = target.selectedIndex ? target.selectedIndex - 1 : null;
    tableOf()?.choose(plan.programmes[plan.programme] ?? null);
    board.show(map.day);
  });
  return { plan, map, board, search };
}

