// Draws what is in view: the track, the day's shifts, the stations and the vehicles. Each kind of
// line is one path in the screen's own units, which keeps a national network quick to redraw.
class NetworkMap {
  constructor(plan) {
    this.plan = plan;
    this.view = new View(byId("map"), () => this.draw());
    this.names = new Names(plan.stations, this.view);
    this.day = 0;
    this.followed = null;
    this.found = [];
    this.chosenEdge = null;
    // Whether each vehicle's whole route shows faintly under the day's shifts.
    this.withRoutes = false;
  }

  draw() {
    const { plan, view } = this;
    const edges = plan.edges.filter((edge) => view.shows(edge.bounds));
    view.svg.style.setProperty("--weight", clamp(14 / Math.sqrt(edges.length + 1), 0.42, 1).toFixed(2));
    for (const path of byId("track").children) {
      const style = Number(path.dataset.style);
      path.setAttribute("d", this.path(edges.filter((edge) => plan.styleOf(edge) === style)));
    }
    byId("late").setAttribute("d", this.pathInView(plan.lateOn(this.day)));
    byId("due").setAttribute("d", this.pathInView(plan.dueOn(this.day)));
    byId("halo").setAttribute("d", this.path(edges.filter((edge) => edge === this.chosenEdge)));
    const vehicles = this.followed ? [this.followed] : plan.vehicles;
    this.drawShifts(vehicles, edges.length < 450);
    const taken = [[view.width - 60, 0, view.width, 120], ...this.drawMarkers(edges)];
    for (const { x, y } of this.names.small ? plan.stations.map((station) => view.onScreen(station)) : []) {
      taken.push([x - 3, y - 3, x + 3, y + 3]);
    }
    if (plan.projection) taken.push(...drawGlobe(plan.projection, view));
    const shifts = vehicles.map((vehicle) => vehicle.shifts[this.day]);
    const ends = [...this.found, this.chosenEdge?.from, this.chosenEdge?.to, ...shifts.map(({ to }) => to), ...shifts.map(({ from }) => from)];
    const driven = shifts.flatMap(({ crossings }) => crossings.map(({ edge }) => edge));
    this.drawStations(edges.length, this.names.draw(new Set(ends.filter(Boolean)), taken, edges, driven));
  }

  // As near as shows a few dozen edges round these points.
  closeIn(points) {
    this.view.frame(points, this.names.small ? 1 : Math.sqrt(this.plan.edges.length) / 5);
  }

  pathInView(edges) {
    return this.path(edges.filter((edge) => this.view.shows(edge.bounds)));
  }

  path(edges) {
    let [path, last] = ["", ""];
    for (const { points } of edges) {
      points.forEach((point, at) => {
        const { x, y } = this.view.onScreen(point);
        const spot = `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
        if (spot !== last) path += (at ? "L" : "M") + spot;
        last = spot;
      });
    }
    return path;
  }

  drawShifts(vehicles, withArrows) {
    const layer = byId("shifts");
    layer.replaceChildren();
    const pathOf = (crossings) => this.pathInView([...new Set(crossings.map(({ edge }) => edge))]);
    for (const vehicle of vehicles) {
      const group = add(layer, "g", { class: `lines ${vehicle.colour}` });
      const { crossings } = vehicle.shifts[this.day];
      if (this.withRoutes || (vehicle === this.followed && this.plan.vehicles.length > 1)) {
        add(group, "path", { class: "route", d: pathOf(vehicle.shifts.flatMap((shift) => shift.crossings)) });
      }
      if (crossings.length) {
        const inspecting = crossings.filter((crossing) => this.plan.inspects(crossing));
        add(group, "path", { class: "casing", d: pathOf(crossings) });
        add(group, "path", { class: "transit", d: pathOf(crossings.filter((crossing) => !this.plan.inspects(crossing))) });
        add(group, "path", { class: "inspecting", d: pathOf(inspecting) });
        if (withArrows) add(group, "path", { class: "arrows", d: this.arrows(inspecting) });
      }
    }
  }

  // A chevron at even steps, pointing the way that the vehicle goes.
  arrows(crossings) {
    let [path, ahead] = ["", 24];
    for (const crossing of crossings.filter(({ edge }) => this.view.shows(edge.bounds))) {
      for (const { a, dx, dy, length } of this.segments(crossing)) {
        for (; ahead < length; ahead += 56) {
          const [x, y] = [a.x + dx * ahead, a.y + dy * ahead];
          if (x < 0 || y < 0 || x > this.view.width || y > this.view.height) continue;
          path += `M${x - 3 * dx - 2 * dy} ${y - 3 * dy + 2 * dx}L${x} ${y}L${x - 3 * dx + 2 * dy} ${y - 3 * dy - 2 * dx}`;
        }
        ahead -= length;
      }
    }
    return path;
  }

  // The straight pieces of a crossing on the screen, each with its start and its direction.
  segments({ edge, forward }) {
    const line = edge.points.map((point) => this.view.onScreen(point));
    if (!forward) line.reverse();
    return line.slice(1).map((b, at) => {
      const a = line[at];
      const length = Math.hypot(b.x - a.x, b.y - a.y);
      return { a, length, dx: (b.x - a.x) / (length || 1), dy: (b.y - a.y) / (length || 1) };
    });
  }

  halfway(crossing) {
    const segments = this.segments(crossing);
    let left = segments.reduce((sum, { length }) => sum + length, 0) / 2;
    while (segments.length > 1 && left > segments[0].length) left -= segments.shift().length;
    const { a, dx, dy } = segments[0];
    return { x: a.x + dx * left, y: a.y + dy * left, dx, dy };
  }

  // Stations without a name on the map show only once there is room for them.
  drawStations(edgesInView, named) {
    const { view } = this;
    const layer = byId("stations");
    layer.replaceChildren();
    const radius = edgesInView < 80 ? 4 : 2.5;
    const half = radius + 1;
    for (const station of this.plan.stations) {
      const { x, y } = view.onScreen(station);
      if (x < 0 || y < 0 || x > view.width || y > view.height) continue;
      if (this.found.includes(station)) add(layer, "circle", { class: "found", cx: x, cy: y, r: 12 });
      if (station.stabling) {
        add(layer, "rect", { class: "stabling", x: x - half, y: y - half, width: 2 * half, height: 2 * half, rx: 1 });
      } else if (edgesInView < 450 || named.has(station)) {
        add(layer, "circle", { class: station.estimated ? "stop estimated" : "stop", cx: x, cy: y, r: radius });
      }
    }
  }

  // In shifts a vehicle stands where it spends the night, and otherwise halfway along its edge.
  drawMarkers(edges) {
    const layer = byId("markers");
    layer.replaceChildren();
    for (const edge of edges.filter(({ closed }) => closed.includes(this.day))) {
      const { x, y } = this.halfway({ edge, forward: true });
      add(layer, "text", { class: "shut", x, y: y + 6 }, "✕");
    }
    for (const edge of edges.length < 450 ? edges.filter(({ directed }) => directed) : []) {
      const { x, y, dx, dy } = this.halfway({ edge, forward: true });
      // To the right of the line, so that the two edges of double track each show their own.
      add(layer, "path", { class: "one-way", d: "M-9 8H8M4 4.5L8 8 4 11.5", transform: `matrix(${dx} ${dy} ${-dy} ${dx} ${x} ${y})` });
    }
    const sharing = new Map();
    return this.plan.vehicles.map((vehicle) => {
      const { to, crossings } = vehicle.shifts[this.day];
      const underWay = !this.plan.inShifts && crossings.length;
      const spot = underWay ? this.halfway(crossings[0]) : this.view.onScreen(to);
      const place = underWay ? crossings[0].edge : to;
      const before = sharing.get(place) ?? 0;
      sharing.set(place, before + 1);
      const [x, y] = [spot.x + 19 * before, spot.y];
      const marker = add(layer, "g", {
        class: `${vehicle.colour} ${crossings.length ? "moving" : "resting"}`,
        transform: `translate(${x} ${y})`,
      });
      if (underWay) {
        add(marker, "path", { d: "M7-9L21 0 7 9z", transform: `rotate(${(Math.atan2(spot.dy, spot.dx) * 180) / Math.PI})` });
      }
      add(marker, "circle", { r: 11 });
      add(marker, "text", { y: 4 }, vehicle.badge);
      return [x - 11, y - 11, x + 11, y + 11];
    });
  }
}

