// The plan as the page holds it: a network from MapData, with the shifts of ShiftData on it.
// What it says of inspections and lateness is of the chosen programme, if there is one.
class Plan {
  static COLOURS = 6;

  static colourOf(vehicle) {
    return `colour${vehicle % Plan.COLOURS}`;
  }

  constructor({ inShifts, open, projection, programmes, stations, edges, directed, days }) {
    Object.assign(this, { inShifts, open, projection, programmes, programme: null });
    this.days = days.map(([iso, date]) => ({ iso, date }));
    this.stations = stations.map(([[x, y], name, id, stabling, estimated]) =>
      ({ x, y, name, id, stabling, estimated, neighbours: new Set() }));
    this.edges = edges.map(([start, end, styles, closed, line], index) => {
      const [from, to] = [this.stations[start], this.stations[end]];
      from.neighbours.add(to);
      to.neighbours.add(from);
      const points = line.map(([x, y]) => ({ x, y }));
      return { index, name: `${from.name} - ${to.name}`, from, to, styles, closed, points, bounds: boundsOf(points) };
    });
    for (const index of directed) this.edges[index].directed = true;
  }

  load({ vehicles, requirements }) {
    this.answers = new Map();
    this.requirements = requirements.map(([edge, programme, late, due]) => ({ edge: this.edges[edge], programme, late, due }));
    this.vehicles = vehicles.map(([name, changed, off, pinned, start, days], index) => {
      let at = this.stations[start];
      const shifts = days.map(([departure, load = 0, spare = null, codes = []], day) => {
        const from = (at = this.stations[departure] ?? at);
        const crossings = codes.map((entry) => {
          const [code, ...records] = typeof entry === "number" ? [entry] : entry;
          const edge = this.edges[code < 0 ? ~code : code];
          const forward = edge.from === at;
          at = forward ? edge.to : edge.from;
          return { edge, forward, inspects: code >= 0, records };
        });
        const marks = { changed: changed.includes(day), off: off.includes(day), pinned: pinned.includes(day) };
        return { from, to: at, crossings, load, spare, ...marks };
      });
      return { index, badge: index + 1, name, colour: Plan.colourOf(index), shifts };
    });
  }

  // The first day on or after a date; -1 outside the plan.
  dayOf(date) {
    return date < this.days[0].iso ? -1 : this.days.findIndex(({ iso }) => iso >= date);
  }

  styleOf({ styles }) {
    return styles[this.programme === null ? 0 : this.programme + 1];
  }

  inspects({ inspects, records }) {
    return this.programme === null ? inspects : records.includes(this.programme);
  }

  lateOn(day) {
    return this.edgesOf(`late ${day}`, ({ late }) => late.some(([first, last]) => first <= day && day <= last));
  }

  // The track for which this is the last day in time, unless it was inspected earlier.
  dueOn(day) {
    return this.edgesOf(`due ${day}`, ({ due }) => due.includes(day));
  }

  // Each answer is kept, since a timeline asks about some weeks at every step.
  edgesOf(question, test) {
    const key = `${question} ${this.programme}`;
    const isShown = ({ programme }) => this.programme === null || programme === this.programme;
    if (!this.answers.has(key)) {
      this.answers.set(key, [...new Set(this.requirements.filter((each) => isShown(each) && test(each)).map(({ edge }) => edge))]);
    }
    return this.answers.get(key);
  }
}

