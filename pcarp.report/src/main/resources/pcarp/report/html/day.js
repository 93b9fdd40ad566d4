// The day on show: the slider, and each vehicle's entry beside the map.
class DayBoard {
  static MOST_ITINERARIES = 3;

  constructor(plan, map) {
    this.plan = plan;
    this.map = map;
    // Hears of each day that is shown, and whether a drag of the slider has settled there.
    this.onShow = null;
    this.slider = byId("day");
    this.typed = byId("date");
    [this.typed.min, this.typed.max] = [this.typedAs(0), this.typedAs(plan.days.length - 1)];
    this.listen();
    this.listVehicles();
  }

  // Other shifts on the same network, such as a solve's best so far.
  load(shifts) {
    this.plan.load(shifts);
    this.map.followed = null;
    this.listVehicles();
    this.show(this.map.day);
  }

  listVehicles() {
    byId("today").replaceChildren();
    for (const vehicle of this.plan.vehicles) {
      const entry = add(byId("today"), "li", { class: vehicle.colour });
      vehicle.button = add(entry, "button", { "aria-pressed": false });
      add(vehicle.button, "b", {}, vehicle.badge);
      vehicle.words = add(vehicle.button, "span");
      vehicle.itinerary = add(entry, "div");
      vehicle.button.onclick = () => this.follow(this.map.followed === vehicle ? null : vehicle);
    }
    this.markWorkingDays();
  }

  // Today, if the plan holds it. An open plan begins with the today on which it was made.
  // A cycle in shifts opens on its busiest day, since a day of rest would make a poor first sight.
  openingDay() {
    const { days, vehicles, open, inShifts } = this.plan;
    const current = this.plan.dayOf(today());
    if (current >= 0 || open || !inShifts) return Math.max(0, current);
    const inspected = days.map((_, day) =>
      vehicles.reduce((sum, { shifts }) => sum + shifts[day].crossings.filter(({ inspects }) => inspects).length, 0));
    return inspected.indexOf(Math.max(...inspected));
  }

  // What is typed for a day: its date, or else its number.
  typedAs(day) {
    return this.plan.days[day].iso || String(day + 1);
  }

  // Under the slider, a row of marks for each vehicle.
  markWorkingDays() {
    const { vehicles, days } = this.plan;
    const width = Math.min(0.8, days.length / 50);
    byId("worked").setAttribute("viewBox", `0 0 ${Math.max(1, days.length - 1)} ${Math.max(2, vehicles.length)}`);
    byId("worked").replaceChildren();
    vehicles.forEach(({ shifts, colour }, row) => {
      const marks = shifts.map(({ crossings }, day) => (crossings.length ? `M${day - width / 2} ${row}h${width}v0.8h${-width}z` : ""));
      add(byId("worked"), "path", { class: colour, d: marks.join("") });
    });
  }

  follow(vehicle) {
    this.map.followed = vehicle;
    this.show(this.map.day);
    if (!vehicle) this.map.view.fit();
  }

  // Days count from 0, and run on round the end of the cycle.
  show(wanted, settled = true) {
    const { plan, map } = this;
    const days = plan.days.length;
    const day = (map.day = (wanted + days) % days);
    this.slider.value = day + 1;
    byId("when").textContent = [`Day ${day + 1} of ${days}`, plan.days[day].date].filter(Boolean).join(", ");
    this.slider.setAttribute("aria-valuetext", byId("when").textContent);
    if (document.activeElement !== this.typed) this.typed.value = this.typedAs(day);
    const list = (label, edges) => (edges.length ? `${label}: ${some(edges.map(({ name }) => name), 3)}` : "");
    byId("late-today").textContent = list("▲ Late", plan.lateOn(day));
    byId("due-today").textContent = list("Due this day", plan.dueOn(day));
    this.describeAll();
    if (map.followed && !map.names.small) {
      const shifts = plan.inShifts ? [map.followed.shifts[day]] : map.followed.shifts;
      const points = shifts.flatMap(({ from, crossings }) => [from, ...crossings.flatMap(({ edge }) => edge.points)]);
      map.view.frame(points, points.length > 1 ? 30 : map.view.zoom);
    } else {
      map.draw();
    }
    this.onShow?.(settled);
  }

  // A date in a table leads to its day, and one in an edge's row to that edge as well.
  followLink(link) {
    const edge = (this.map.chosenEdge = this.plan.edges[link.closest("tr").dataset.edge]);
    this.map.day = Number(link.dataset.day);
    this.follow(null);
    if (edge && !this.map.names.small) this.map.closeIn(edge.points);
  }

  // The rows of the rotas have the words already.
  describeAll() {
    const { day } = this.map;
    for (const vehicle of this.plan.vehicles) this.describe(vehicle, day, byId(`duty${vehicle.index}-${day}`));
  }

  describe(vehicle, day, row) {
    const { from, to, crossings, changed, off, pinned } = vehicle.shifts[day];
    const duty = crossings.length ? `${from.name} → ${to.name}` : `${off ? "Off" : "Rest"} at ${from.name}`;
    vehicle.words.textContent = (vehicle.name ? `${vehicle.name}: ${duty}` : duty);
    if (changed) vehicle.words.append(" ", add(vehicle.words, "mark", {}, "changed"));
    if (pinned) vehicle.words.append(" ", add(vehicle.words, "mark", { class: "pin" }, "pinned"));
    vehicle.button.classList.toggle("resting", !crossings.length);
    const { followed } = this.map;
    vehicle.button.setAttribute("aria-pressed", followed === vehicle);
    const inFull = followed ? followed === vehicle : this.plan.vehicles.length <= DayBoard.MOST_ITINERARIES;
    const parts = inFull && row ? [...row.querySelectorAll(".itinerary, .was")] : [];
    vehicle.itinerary.replaceChildren(...parts.map((part) => part.cloneNode(true)));
  }

  listen() {
    // Browsers limit how often a page may change its history, and a drag would exceed that.
    this.slider.oninput = () => this.show(Number(this.slider.value) - 1, false);
    this.slider.onchange = () => this.onShow?.(true);
    this.typed.oninput = () => {
      const { value, validity } = this.typed;
      if (value && validity.valid) this.show(this.plan.days[0].iso ? this.plan.dayOf(value) : Number(value) - 1);
    };
    this.typed.onkeydown = (event) => event.key !== "Enter" || this.typed.reportValidity();
    this.typed.onblur = () => (this.typed.value = this.typedAs(this.map.day));
    byId("earlier").onclick = () => this.show(this.map.day - 1);
    byId("later").onclick = () => this.show(this.map.day + 1);
    byId("play").onclick = () => this.play(!this.playing);
  }

  play(on) {
    clearInterval(this.playing);
    this.playing = on && setInterval(() => this.show(this.map.day + 1), 700);
    byId("play").textContent = on ? "Pause" : "Play";
    byId("play").setAttribute("aria-pressed", on);
  }
}

