// The day on show: the slider, and each vehicle's entry beside the map.
class DayBoard {
  static COLOURS = 6;
  static MOST_ITINERARIES = 3;

  constructor(plan, map) {
    this.plan = plan;
    this.map = map;
    this.slider = byId("day");
    const crews = document.querySelectorAll(".crew");
    plan.vehicles.forEach((vehicle, index) => {
      vehicle.colour = `colour${index % DayBoard.COLOURS}`;
      vehicle.rota = crews[index];
      vehicle.rota?.classList.add(vehicle.colour);
      const entry = add(byId("today"), "li", { class: vehicle.colour });
      vehicle.button = add(entry, "button", { "aria-pressed": false });
      add(vehicle.button, "b", {}, vehicle.badge);
      vehicle.words = add(vehicle.button, "span");
      vehicle.itinerary = add(entry, "div");
      vehicle.button.onclick = () => this.follow(map.followed === vehicle ? null : vehicle);
    });
    byId("today").classList.toggle("several", plan.vehicles.length > 1);
    this.listen();
    this.markWorkingDays();
    // In shifts it opens on the busiest day, since a day of rest would make a poor first sight.
    const inspected = plan.dates.map((_, day) =>
      plan.vehicles.reduce((sum, { shifts }) => sum + shifts[day].crossings.filter(({ inspects }) => inspects).length, 0));
    this.show(plan.inShifts ? inspected.indexOf(Math.max(...inspected)) : 0);
  }

  // Under the slider, a row of marks for each vehicle.
  markWorkingDays() {
    const { vehicles, dates } = this.plan;
    const width = Math.min(0.8, dates.length / 50);
    byId("worked").setAttribute("viewBox", `0 0 ${Math.max(1, dates.length - 1)} ${Math.max(2, vehicles.length)}`);
    vehicles.forEach(({ shifts, colour }, row) => {
      const marks = shifts.map(({ crossings }, day) => (crossings.length ? `M${day - width / 2} ${row}h${width}v0.8h${-width}z` : ""));
      add(byId("worked"), "path", { class: colour, d: marks.join("") });
    });
  }

  follow(vehicle) {
    this.map.followed = vehicle;
    for (const each of this.plan.vehicles) each.button.setAttribute("aria-pressed", each === vehicle);
    this.show(this.map.day);
    if (!vehicle) this.map.view.fit();
  }

  // Days count from 0, and run on round the end of the cycle.
  show(wanted) {
    const { plan, map } = this;
    const days = plan.dates.length;
    const day = (map.day = (wanted + days) % days);
    this.slider.value = day + 1;
    byId("when").textContent = [`Day ${day + 1} of ${days}`, plan.dates[day]].filter(Boolean).join(", ");
    this.slider.setAttribute("aria-valuetext", byId("when").textContent);
    for (const vehicle of plan.vehicles) this.describe(vehicle, day);
    if (map.followed && !map.names.small) {
      const shifts = plan.inShifts ? [map.followed.shifts[day]] : map.followed.shifts;
      const points = shifts.flatMap(({ from, crossings }) => [from, ...crossings.flatMap(({ edge }) => edge.points)]);
      map.view.frame(points, points.length > 1 ? 30 : map.view.zoom);
    } else {
      map.draw();
    }
  }

  describe(vehicle, day) {
    const { from, to, crossings, changed, off } = vehicle.shifts[day];
    const duty = crossings.length ? `${from.name} → ${to.name}` : `${off ? "Off" : "Rest"} at ${from.name}`;
    vehicle.words.textContent = (vehicle.name ? `${vehicle.name}: ${duty}` : duty) + (changed ? " " : "");
    if (changed) add(vehicle.words, "mark", {}, "changed");
    vehicle.button.classList.toggle("resting", !crossings.length);
    const { followed } = this.map;
    const inFull = followed ? followed === vehicle : this.plan.vehicles.length <= DayBoard.MOST_ITINERARIES;
    const itinerary = inFull && vehicle.rota?.querySelector(`[data-day="${day + 1}"] .itinerary`);
    vehicle.itinerary.replaceChildren(...(itinerary ? [itinerary.cloneNode(true)] : []));
  }

  listen() {
    this.slider.oninput = () => this.show(Number(this.slider.value) - 1);
    byId("earlier").onclick = () => this.show(this.map.day - 1);
    byId("later").onclick = () => this.show(this.map.day + 1);
    byId("play").onclick = () => {
      clearInterval(this.playing);
      this.playing = this.playing ? 0 : setInterval(() => this.show(this.map.day + 1), 700);
      byId("play").textContent = this.playing ? "Pause" : "Play";
      byId("play").setAttribute("aria-pressed", Boolean(this.playing));
    };
  }
}

