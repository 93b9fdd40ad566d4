// Chooses the stations whose names fit in the view, and the side of each that is clearest.
class Names {
  static SIDES = [[1, 0], [0, -1], [0, 1], [-1, 0], [1, -1], [1, 1], [-1, -1], [-1, 1]];
  static CELL = 4;
  // How a map's reader calls a switch or an end of track, as in "350 m NE of Mill".
  static MADE_UP = /^\d+ m [NESW]+ of |^\d+\.\d+[NS] /;
  // What tells a station from its namesakes in a list. A map has no need of it.
  static COORDINATES = / \(\d+\.\d+[NS] \d+\.\d+[EW]\)$/;

  constructor(stations, view) {
    this.view = view;
    this.small = view.svg.classList.contains("small");
    this.size = parseFloat(getComputedStyle(byId("names")).fontSize);
    this.ruler = document.createElement("canvas").getContext("2d");
    this.fontFamily = getComputedStyle(view.svg).fontFamily;
    for (const station of stations) station.label = station.name.replace(Names.COORDINATES, "");
    // Stabling comes first, then junctions, then the ends of lines. Places with no name of their own come last.
    const weight = ({ name, stabling, neighbours }) =>
      100 * stabling - 50 * Names.MADE_UP.test(name) + (neighbours.size === 2 ? 0 : neighbours.size);
    this.ranked = [...stations].sort((a, b) => weight(b) - weight(a));
    this.own = this.ranked.filter(({ name }) => !Names.MADE_UP.test(name));
  }

  // Urgent names go first and in bold. No name covers one of the boxes that are taken.
  // Returns the stations that got a name.
  draw(urgent, taken, edges, driven) {
    const { view, size } = this;
    const track = this.cellsOf(edges.length > 1500 ? driven : edges);
    const crowding = clamp(edges.length / 30, 2, 32);
    const isFree = ([left, top, right, bottom], room) =>
      taken.every((box) => right + room < box[0] || box[2] < left - room || bottom + room < box[1] || box[3] < top - room);
    const isInside = ([left, top, right, bottom]) => left > 2 && top > 2 && right < view.width - 2 && bottom < view.height - 2;
    const namesAll = this.small && view.width > 480; // even where they touch
    const layer = byId("names");
    layer.replaceChildren();
    const named = new Set();
    for (const station of new Set([...urgent, ...(edges.length > 300 && this.own.length ? this.own : this.ranked)])) {
      const { x, y } = view.onScreen(station);
      const bold = urgent.has(station);
      const insists = bold || this.small;
      if (!isInside([x, y, x, y]) || !(insists || isFree([x, y, x, y], crowding - 1))) continue;
      const boxes = this.boxes(station, x, y, bold).filter(isInside);
      const free = boxes.filter((box) => isFree(box, insists ? 1 : crowding));
      const [box] = (free.length || !(namesAll || station === [...urgent][0]) ? free : boxes)
        .map((each) => [each, this.overlap(each, track)])
        .sort((a, b) => a[1] - b[1])[0] ?? [];
      if (box) {
        taken.push([box[0] - 4, box[1], box[2] + 4, box[3]]);
        named.add(station);
        const place = { x: ((box[0] + box[2]) / 2).toFixed(1), y: (box[3] - size * 0.17).toFixed(1) };
        add(layer, "text", { ...place, class: `${bold ? "urgent" : ""} ${station.estimated ? "estimated" : ""}` }, station.label);
      }
    }
    return named;
  }

  boxes(station, x, y, bold) {
    if (bold || !station.width) this.ruler.font = `${bold ? 700 : 400} ${this.size}px ${this.fontFamily}`;
    const width = bold ? this.ruler.measureText(station.label).width : (station.width ??= this.ruler.measureText(station.label).width);
    const [across, down] = [width / 2, this.size / 2];
    const gaps = bold ? [this.small ? 10 : 8, 14, 20, 36] : this.small ? [10, 15, 20] : [6];
    return gaps.flatMap((gap) => Names.SIDES.map(([dx, dy]) => {
      const reach = dx && dy ? 0.65 * gap : gap;
      const [midX, midY] = [x + dx * (across + reach), y + dy * (down + reach)];
      return [midX - across, midY - down, midX + across, midY + down, gap];
    }));
  }

  // The cells of a fine grid over the view through which track runs.
  cellsOf(edges) {
    const { view } = this;
    const columns = Math.ceil(view.width / Names.CELL);
    const cells = new Uint8Array(columns * Math.ceil(view.height / Names.CELL));
    for (const { points } of edges) {
      const line = points.map((point) => view.onScreen(point));
      for (let at = 1; at < line.length; at++) {
        const [a, b] = [line[at - 1], line[at]];
        const steps = clamp(Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / Names.CELL), 1, 2000);
        for (let step = 0; step <= steps; step++) {
          const [x, y] = [a.x + ((b.x - a.x) * step) / steps, a.y + ((b.y - a.y) * step) / steps];
          if (x >= 0 && x < view.width) cells[Math.floor(y / Names.CELL) * columns + Math.floor(x / Names.CELL)] = 1;
        }
      }
    }
    return { cells, columns };
  }

  // How much track a box hides. Distance from the station counts against it too.
  overlap(box, { cells, columns }) {
    const [left, top, right, bottom] = box.map((side) => Math.floor(side / Names.CELL));
    let count = box[4] / 2;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) count += cells[row * columns + column];
    }
    return count;
  }
}

