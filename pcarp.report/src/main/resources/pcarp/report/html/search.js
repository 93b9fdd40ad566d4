// Finds a station by its name or id, and says what lies under the pointer.
class Search {
  static MOST_OFFERED = 12;
  static REACH = 9;

  constructor(plan, map, tableOf) {
    this.tableOf = tableOf;
    this.plan = plan;
    this.map = map;
    this.result = [];
    byId("find").oninput = () => this.find(byId("find").value);
    for (const kind of ["pointermove", "click"]) {
      map.view.svg.addEventListener(kind, (event) => {
        const spot = map.view.pointer(event);
        if (!event.buttons) this.tell(this.under(spot), spot);
      });
    }
    map.view.svg.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && this.tell(this.result));
  }

  // The best first.
  matching(typed) {
    const text = plain(typed);
    const tests = [
      (station) => station.name === typed.trim(),
      (station) => station.key === text,
      (station) => station.idKey === text,
      (station) => station.key.startsWith(text),
      (station) => station.key.includes(text),
      (station) => station.idKey.includes(text),
    ];
    const stations = text ? this.map.names.ranked : [];
    for (const station of stations) {
      station.key ??= plain(station.name);
      station.idKey ??= plain(station.id);
    }
    return [...new Set(tests.flatMap((test) => stations.filter(test)))];
  }

  // Offers the stations that match to every field that takes one, and returns the best.
  offer(typed) {
    const matches = this.matching(typed);
    byId("station-list").replaceChildren(...matches.slice(0, Search.MOST_OFFERED).map(({ name }) => new Option(name)));
    return matches[0];
  }

  find(typed) {
    const [text, found] = [typed.trim(), this.offer(typed)];
    this.map.found = found ? [found] : [];
    this.result = found ? this.aboutStation(found) : text ? [`No station matches "${text}".`] : [];
    if (found) this.map.closeIn([found]);
    else if (text) this.map.draw();
    else this.map.view.fit();
    this.tell(this.result, found && this.map.view.onScreen(found));
    byId("network").scrollIntoView({ block: "start" });
  }

  // At the top of the map, on the side away from the spot that it is about.
  tell([title, ...lines], spot = null) {
    const about = byId("about");
    about.classList.toggle("right", Boolean(spot) && spot.x < 0.45 * this.map.view.width);
    about.hidden = !title;
    about.replaceChildren();
    if (title) add(about, "b", {}, title);
    for (const line of lines.filter(Boolean)) add(about, "span", {}, line);
  }

  // The nearest of some things, if it is within so many pixels.
  nearest(things, distance, reach) {
    let [best, least] = [null, reach / this.map.view.scale];
    for (const thing of things) {
      const far = distance(thing);
      if (far < least) [best, least] = [thing, far];
    }
    return best;
  }

  stationAt(pointer, reach) {
    const at = this.map.view.inDrawing(pointer);
    return this.nearest(this.plan.stations, ({ x, y }) => Math.hypot(x - at.x, y - at.y), reach);
  }

  // The nearest station if one is within reach, or else the nearest edge.
  under(pointer) {
    const at = this.map.view.inDrawing(pointer);
    const toSegment = (a, b) => {
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const share = clamp(((at.x - a.x) * dx + (at.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
      return Math.hypot(a.x + share * dx - at.x, a.y + share * dy - at.y);
    };
    const station = this.stationAt(pointer, Search.REACH - 3);
    if (station) return this.aboutStation(station);
    const toEdge = ({ points }) =>
      points.reduce((least, point, index) => (index ? Math.min(least, toSegment(points[index - 1], point)) : least), Infinity);
    const edge = this.nearest(this.plan.edges, toEdge, Search.REACH);
    return edge ? this.aboutEdge(edge) : this.result;
  }

  aboutStation(station) {
    const days = this.plan.days.map((_, day) => day).filter((day) => this.plan.vehicles.some(({ shifts }) =>
      shifts[day].crossings.some(({ edge }) => edge.from === station || edge.to === station)));
    const named = days.map((day) => this.plan.days[day].date || `day ${day + 1}`);
    return [
      station.name + (station.id && !station.name.endsWith(`(${station.id})`) ? ` (${station.id})` : ""),
      station.stabling && "Stabling",
      station.estimated && "It has no coordinates, so its place is estimated.",
      days.length ? `Visited on ${some(named, 5)}` : "Never visited",
    ];
  }

  // The table of edges has the words already.
  aboutEdge({ index, name }) {
    const table = this.tableOf();
    const words = (cell) => [...cell.childNodes].map((part) => part.textContent.trim()).filter(Boolean).join("; ");
    const lines = (table?.rowsOf(index) ?? []).flatMap(({ cells: [track, ...cells] }) =>
      [words(track), ...cells.map((cell) => words(cell) && `${table.heading(cell)}: ${words(cell)}`)]);
    return lines.length ? [...new Set(lines)] : [name];
  }
}

