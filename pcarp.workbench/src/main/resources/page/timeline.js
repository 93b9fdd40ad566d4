// Vehicles against days, some weeks at a time. The day and the vehicle that are chosen are the map's own.
import { html } from "./lit-html.js";
import { redraw } from "./app.js";
import { when } from "./controls.js";
import { clamp } from "./report.js";
import { count, dayAndMonth, weekday } from "./words.js";

export const titleOf = ({ name, badge }) => name || `Vehicle ${badge}`;

export class Timeline {
  static NARROWEST_DAY = 30;
  static NAMES = 110;
  static LITTLE_TO_SPARE = 1;
  static STEPS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0], PageUp: [0, -7], PageDown: [0, 7] };

  // `hand` pins and moves shifts.
  constructor(network, hand) {
    this.network = network;
    this.hand = hand;
    this.first = 0;
    this.span = 7;
    this.pressed = null;
    this.resizing = new ResizeObserver(([{ contentRect }]) => {
      const span = 7 * clamp(Math.floor((contentRect.width - Timeline.NAMES) / Timeline.NARROWEST_DAY / 7), 1, 4);
      if (span !== this.span) requestAnimationFrame(redraw);
      this.span = span;
    });
  }

  // A row of -1 is the day as a whole.
  choose(row, day) {
    const { plan, map, board } = this.network.parts;
    map.day = clamp(day, 0, plan.days.length - 1);
    const vehicle = plan.vehicles[Math.min(row, plan.vehicles.length - 1)] ?? null;
    if (vehicle || map.followed) board.follow(vehicle);
    else board.show(map.day);
    this.hand.aim();
    // In a large fleet, its itinerary may lie far down the list beside the map.
    const list = document.querySelector(".side");
    list.scrollTop = vehicle ? Math.max(0, vehicle.button.offsetTop - list.clientHeight / 3) : 0;
    document.querySelector("#timeline [tabindex='0']").focus();
  }

  onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { plan, map } = this.network.parts;
    const row = map.followed?.index ?? -1;
    const step = Timeline.STEPS[event.key];
    const work = step ? () => this.choose(row + step[0], map.day + step[1]) : {
      Home: () => this.choose(row, 0),
      End: () => this.choose(row, plan.days.length - 1),
      p: () => this.hand.togglePin(),
      m: () => this.hand.lift(),
      Enter: () => (this.hand.lifted ? this.hand.put() : this.hand.lift()),
      Escape: () => this.hand.cancel(),
    }[event.key];
    if (!work) return;
    event.preventDefault();
    work();
  }

  // A press chooses a cell. Leaving it while pressed lifts its shift, and letting go puts that down.
  onPointer(event) {
    const cell = event.target.closest("[data-day]");
    if (!cell) return;
    const place = [Number(cell.dataset.row), Number(cell.dataset.day)];
    if (event.type === "pointerdown" && event.button === 0) {
      this.pressed = event.pointerType === "touch" ? null : cell;
      this.choose(...place);
    } else if (event.type === "pointerover" && event.buttons && this.pressed && this.pressed !== cell) {
      if (!this.hand.lifted) this.hand.lift();
      this.pressed = cell;
      this.choose(...place);
    } else if (event.type === "pointerup") {
      this.pressed = null;
      if (this.hand.lifted) this.hand.put();
    }
  }

  heading(day) {
    const { plan, map } = this.network.parts;
    const { iso, date } = plan.days[day];
    const [number, month] = iso ? dayAndMonth(iso).split(" ") : [day + 1, ""];
    return html`<th scope="col" data-row="-1" data-day=${day} class=${day === map.day ? "today" : ""} aria-label=${date || `Day ${day + 1}`}
      tabindex=${day === map.day && !map.followed ? 0 : -1}><i>${day === this.first || number === "1" ? month : ""}</i><small>${iso && weekday(iso).slice(0, 2)}</small>${number}</th>`;
  }

  cell(vehicle, day, violations) {
    const { plan, map } = this.network.parts;
    const { from, to, crossings, load, spare, off, pinned, changed } = vehicle.shifts[day];
    const broken = violations.filter((each) => each.vehicle === vehicle.index && each.day === day).map(({ message }) => message);
    const { lifted } = this.hand;
    const isChosen = map.followed === vehicle && map.day === day;
    const isTight = spare !== null && spare <= Timeline.LITTLE_TO_SPARE;
    const isOther = plan.programme !== null && !crossings.some((crossing) => plan.inspects(crossing));
    const marks = { shift: crossings.length, off, pinned, changed, tight: isTight, broken: broken.length, other: isOther, today: day === map.day,
      lifted: lifted?.vehicle.index === vehicle.index && lifted.day === day };
    const words = [
      `${titleOf(vehicle)}, ${plan.days[day].date || `day ${day + 1}`}`,
      crossings.length ? `${from.name} to ${to.name}, ${load}% of a shift` : `${off ? "off" : "rest"} at ${from.name}`,
      spare !== null && (spare < 0 ? `${count(-spare, "day")} late` : `${count(spare, "day")} to spare`),
      pinned && "pinned", changed && "changed", ...broken,
    ].filter(Boolean).join("\n");
    return html`<td role="gridcell" data-row=${vehicle.index} data-day=${day} class=${Object.keys(marks).filter((mark) => marks[mark]).join(" ")}
      tabindex=${isChosen ? 0 : -1} aria-selected=${isChosen} aria-label=${words} title=${words}>
      <div>${when(crossings.length, () => html`<span>${to.name}</span><progress max="100" value=${load} aria-hidden="true"></progress>`)}</div></td>`;
  }

  tally(label, kind, days, edgesOn) {
    const cell = (day) => {
      const { length } = edgesOn(day);
      return html`<td data-row="-1" data-day=${day} class=${day === this.network.parts.map.day ? "today" : ""}>${when(length, () => html`<b class=${kind} title=${length}>${length < 1000 ? length : `${Math.round(length / 1000)}k`}</b>`)}</td>`;
    };
    return html`<tr><th scope="row">${label}</th>${days.map(cell)}</tr>`;
  }

  view(violations) {
    const { plan, map } = this.network.parts;
    const span = Math.min(this.span, plan.days.length);
    // The window moves by whole weeks, and only when the day leaves it.
    if (map.day < this.first) this.first = map.day - (map.day % 7);
    if (map.day >= this.first + span) this.first = map.day - (map.day % 7) + 7 - span;
    this.first = clamp(this.first, 0, plan.days.length - span);
    const days = Array.from({ length: span }, (_, at) => this.first + at);
    const turn = (by) => () => this.choose(map.followed?.index ?? -1, map.day + by * span);
    const onPointer = (event) => this.onPointer(event);
    return html`<div class="scrolls"><table id="timeline" role="grid" aria-label="Shifts by vehicle and day" class=${this.hand.lifted ? "moving" : ""}
      @keydown=${(event) => this.onKey(event)} @pointerdown=${onPointer} @pointerover=${onPointer} @pointerup=${onPointer}>
      <thead><tr><td class="turn">${when(span < plan.days.length, () => html`
        <button aria-label="Earlier days" ?disabled=${this.first === 0} @keydown=${(event) => event.stopPropagation()} @click=${turn(-1)}>‹</button>
        <button aria-label="Later days" ?disabled=${this.first + span === plan.days.length} @keydown=${(event) => event.stopPropagation()} @click=${turn(1)}>›</button>`)}</td>
        ${days.map((day) => this.heading(day))}</tr></thead>
      <tbody>${plan.vehicles.map((vehicle) => html`<tr class=${vehicle.colour}>
        <th scope="row" title=${titleOf(vehicle)}><b>${vehicle.badge}</b>${titleOf(vehicle)}</th>${days.map((day) => this.cell(vehicle, day, violations))}</tr>`)}</tbody>
      <tfoot>${this.tally("Due", "due", days, (day) => plan.dueOn(day))}${this.tally("Late", "late", days, (day) => plan.lateOn(day))}</tfoot>
    </table></div>
    <p class="keys note"><span><i class="tight"></i>a day or less to spare</span><span><i class="changed"></i>changed</span>
      <span><i class="pinned"></i>pinned</span><span><i class="broken"></i>breaks a rule</span><span><i class="off"></i>off</span>
      <span class="push wide">Arrows choose, P pins, Enter lifts and puts down</span></p>`;
  }
}
