// The report's map and itineraries for one plan. A new version of the plan keeps the day and the view.
import { readText } from "./api.js";
import { redraw, track } from "./app.js";
import { Section } from "./controls.js";
import { byId, EdgeTable, makeAllSortable, openNetwork } from "./report.js";

export class NetworkPane {
  static SMALL = 500;

  constructor(kind = "") {
    this.section = new Section();
    this.duties = new Section();
    this.duties.element.hidden = true;
    this.tables = new Section("tables");
    this.tables.element.dataset.holds = "edges";
    this.element = new Section(`network ${kind}`).element;
    this.element.append(this.section.element, this.duties.element);
    this.parts = null;
    this.table = null;
    this.onPick = null;
    // A national network's tables take long to make, so they wait until they are wanted.
    this.watcher = new IntersectionObserver((entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.loadTables());
  }

  // `path` is a plan's. One that is still being searched for has no itineraries or tables. A bare one is its track alone.
  async load(path, { day = null, isLive = false, isBare = false } = {}) {
    const markup = await readText(`${path}/views/network`);
    const before = this.parts;
    const programme = byId("programme")?.value;
    this.leave();
    Object.assign(this, { path, isLive, table: null, hasTables: false, dutiesOf: null });
    this.duties.show("");
    this.section.show(markup);
    this.parts = byId("plan") && openNetwork(() => this.table);
    this.watcher.observe(this.tables.element);
    if (!this.parts) return;
    const { plan, map, board } = this.parts;
    if (isBare) plan.load({ vehicles: [], requirements: [] });
    map.withRoutes = isLive;
    board.onShow = () => this.dayShown();
    this.listen(map.view);
    if (plan.programmes.includes(programme)) [byId("programme").value, plan.programme] = [programme, plan.programmes.indexOf(programme)];
    if (plan.edges.length <= NetworkPane.SMALL) this.loadTables();
    if (before) this.lookAsIn(before);
    else board.show(day ?? board.openingDay());
  }

  lookAsIn({ plan: oldPlan, map: oldMap }) {
    const { plan, map, board } = this.parts;
    const date = oldPlan.days[oldMap.day].iso;
    map.followed = plan.vehicles[oldMap.followed?.index] ?? null;
    board.show(date ? Math.max(0, plan.dayOf(date)) : Math.min(oldMap.day, plan.days.length - 1));
    map.view.look(oldMap.view.x, oldMap.view.y, oldMap.view.zoom);
  }

  listen(view) {
    const DRAG = 5;
    const REACH = 24;
    let pressed = null;
    view.svg.addEventListener("pointerenter", () => this.loadTables());
    view.svg.addEventListener("pointerdown", (event) => (pressed = view.pointer(event)));
    view.svg.addEventListener("click", (event) => {
      const spot = view.pointer(event);
      const station = pressed && Math.hypot(spot.x - pressed.x, spot.y - pressed.y) < DRAG && this.parts.search.stationAt(spot, REACH);
      if (station) this.onPick?.(station);
    });
  }

  hasRota() {
    return !this.isLive && this.parts?.plan.vehicles.length !== 0;
  }

  dayShown() {
    if (this.hasRota() && !this.isFetching) track(() => this.loadDuties());
    else redraw();
  }

  // One request at a time, however fast the days go by.
  async loadDuties() {
    this.isFetching = true;
    try {
      while (this.dutiesOf !== this.parts.map.day && this.hasRota()) {
        const { day } = this.parts.map;
        this.duties.show(await readText(`${this.path}/views/${day}`));
        this.dutiesOf = day;
        this.parts.board.describeAll();
      }
    } finally {
      this.isFetching = false;
    }
  }

  loadTables() {
    if (this.hasTables || !this.tables.element.isConnected || !this.hasRota()) return;
    this.hasTables = true;
    track(async () => {
      this.tables.show((await Promise.all(["fleet", "track"].map((name) => readText(`${this.path}/views/${name}`)))).join(""));
      makeAllSortable(this.tables.element);
      this.table = new EdgeTable(this.tables.element.querySelector(".edges"));
      const plan = this.parts?.plan;
      if (plan && plan.programme !== null) this.table.choose(plan.programmes[plan.programme]);
    });
  }

  leave() {
    this.watcher.disconnect();
    this.parts?.board.play(false);
  }
}
