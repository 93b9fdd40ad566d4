// The diagram's window: zooming, dragging, and which stations' names fit in it.
const byId = (id) => document.getElementById(id);

class View {
  constructor(ends) {
    this.map = byId("map");
    this.width = this.map.viewBox.baseVal.width;
    this.height = this.map.viewBox.baseVal.height;
    this.large = this.map.classList.contains("large");
    this.stations = [...byId("stations").children].map((dot, index) => ({
      dot,
      x: dot.cx.baseVal.value,
      y: dot.cy.baseVal.value,
      label: byId("names").children[index],
      name: dot.textContent,
      neighbours: [],
    }));
    for (const [from, to] of ends) {
      this.stations[from].neighbours.push(this.stations[to]);
      this.stations[to].neighbours.push(this.stations[from]);
    }
    // Where names compete for room, junctions come first and then the ends of lines.
    const weight = (station) => (station.neighbours.length === 2 ? 0 : station.neighbours.length);
    this.ranked = [...this.stations].sort((a, b) => weight(b) - weight(a));
    this.urgent = [];
    this.markers = [];
    this.found = null;
    this.onZoom = () => {};
    this.fit();
    this.listen();
  }

  fit() {
    this.look(this.width / 2, this.height / 2, 1);
  }

  frame(stations) {
    const xs = stations.map((station) => station.x);
    const ys = stations.map((station) => station.y);
    const [left, right] = [Math.min(...xs), Math.max(...xs)];
    const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
    const zoom = 0.8 * Math.min(this.width / (right - left + 1), this.height / (bottom - top + 1));
    this.look((left + right) / 2, (top + bottom) / 2, this.large ? Math.min(zoom, 5) : 1);
  }

  look(x, y, zoom) {
    const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
    this.zoom = clamp(zoom, 1, 40);
    const [width, height] = [this.width / this.zoom, this.height / this.zoom];
    this.x = clamp(x, width / 2, this.width - width / 2);
    this.y = clamp(y, height / 2, this.height - height / 2);
    [this.left, this.top] = [this.x - width / 2, this.y - height / 2];
    this.map.setAttribute("viewBox", `${this.left} ${this.top} ${width} ${height}`);
    this.map.style.setProperty("--zoom", this.zoom);
    this.onZoom();
    this.placeNames();
  }

  // Each name takes the side of its station that is farthest from the track, if that is free.
  placeNames() {
    const size = (this.large ? 10.5 : 13) / this.zoom;
    const padding = size * Math.min(1.2, this.stations.length / 400);
    const taken = this.markers.map(({ x, y }) => [x - size, y - size, x + size, y + size]);
    const isFree = ([left, top, right, bottom], room) =>
      left >= this.left && right <= 2 * this.x - this.left &&
      top >= this.top && bottom <= 2 * this.y - this.top &&
      taken.every((box) =>
        right + room < box[0] || box[2] < left - room || bottom + room < box[1] || box[3] < top - room);
    const urgent = new Set([this.found, ...this.urgent].filter(Boolean));
    for (const station of new Set([...urgent, ...this.ranked])) {
      const inView = Math.abs(station.x - this.x) < this.x - this.left &&
        Math.abs(station.y - this.y) < this.y - this.top;
      const boxes = inView ? this.boxes(station, size) : [];
      const box = boxes.find((each) => isFree(each, urgent.has(station) ? 0 : padding)) ??
        (this.large && station !== this.found ? null : boxes[0]);
      station.label.style.display = box ? "block" : "none";
      if (box) {
        taken.push(box);
        station.label.setAttribute("x", (box[0] + box[2]) / 2);
        station.label.setAttribute("y", box[3] - size * 0.2);
        station.label.setAttribute("text-anchor", "middle");
      }
    }
  }

  boxes(station, size) {
    const letter = station.name === station.name.toUpperCase() ? 0.68 : 0.57;
    const [across, down] = [(station.name.length * letter * size) / 2, size / 2];
    const gap = size * (this.large ? 0.4 : 1.05);
    station.sides ??= [[0, -1], [0, 1], [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]]
      .map(([dx, dy]) => ({
        dx,
        dy,
        track: Math.max(...station.neighbours.slice(0, 20).map((other) => {
          const [tx, ty] = [other.x - station.x, other.y - station.y];
          return (tx * dx * 2 + ty * dy) / (Math.hypot(tx, ty) * Math.hypot(dx * 2, dy) || 1);
        })),
      }))
      .sort((a, b) => a.track - b.track);
    return station.sides.map(({ dx, dy }) => {
      const [x, y] = [station.x + dx * (across + gap), station.y + dy * (down + gap)];
      return [x - across, y - down, x + across, y + down];
    });
  }

  listen() {
    byId("zoom-in").onclick = () => this.look(this.x, this.y, this.zoom * 1.6);
    byId("zoom-out").onclick = () => this.look(this.x, this.y, this.zoom / 1.6);
    byId("fit").onclick = () => this.fit();
    const zoomAt = (event, factor) => {
      const at = new DOMPoint(event.clientX, event.clientY)
        .matrixTransform(this.map.getScreenCTM().inverse());
      this.look(at.x + (this.x - at.x) / factor, at.y + (this.y - at.y) / factor, this.zoom * factor);
    };
    this.map.ondblclick = (event) => zoomAt(event, 2);
    // A plain wheel scrolls the page. A pinch on a touchpad arrives with the control key.
    this.map.onwheel = (event) => {
      if (event.ctrlKey) {
        event.preventDefault();
        zoomAt(event, event.deltaY < 0 ? 1.2 : 1 / 1.2);
      }
    };
    this.map.onpointermove = (event) => {
      if (event.buttons === 1) {
        const scale = this.map.getScreenCTM().a;
        this.look(this.x - event.movementX / scale, this.y - event.movementY / scale, this.zoom);
      }
    };
    for (const station of this.stations) byId("station-list").append(new Option(station.name));
    byId("find").oninput = () => this.find(byId("find").value.trim().toLowerCase());
  }

  find(text) {
    const named = (test) => this.stations.find((station) => test(station.name.toLowerCase()));
    this.found?.dot.classList.remove("found");
    this.found = text ? named((name) => name === text) ?? named((name) => name.includes(text)) : null;
    this.found?.dot.classList.add("found");
    if (this.found) this.frame([this.found]);
    else this.placeNames();
  }
}
