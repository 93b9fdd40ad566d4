// The plan as the page holds it, and what all the scripts use.
const byId = (id) => document.getElementById(id);
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
const some = (names, most) => names.slice(0, most).join("; ") + (names.length > most ? ` and ${names.length - most} more` : "");

// Text goes in as text, never as markup.
function add(parent, tag, attributes = {}, text = "") {
  const child = parent.appendChild(document.createElementNS(parent.namespaceURI, tag));
  for (const [name, value] of Object.entries(attributes)) child.setAttribute(name, value);
  child.textContent = text;
  return child;
}

// So that "goteborg" finds Göteborg.
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase()
  .replace(/[øłđßæı]/g, (letter) => ({ ø: "o", ł: "l", đ: "d", ß: "ss", æ: "ae", ı: "i" })[letter]).trim();

function boundsOf(points) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

function readPlan(json) {
  const plan = JSON.parse(json);
  plan.days = plan.days.map(([iso, date]) => ({ iso, date }));
  plan.stations = plan.stations.map(([[x, y], name, id, stabling, estimated]) =>
    ({ x, y, name, id, stabling, estimated, neighbours: new Set() }));
  plan.edges = plan.edges.map(([start, end, style, closed, late, line], index) => {
    const [from, to] = [plan.stations[start], plan.stations[end]];
    from.neighbours.add(to);
    to.neighbours.add(from);
    const points = line.map(([x, y]) => ({ x, y }));
    const isLate = (day) => late.some(([first, last]) => first <= day && day <= last);
    return { index, from, to, style, closed, isLate, points, bounds: boundsOf(points) };
  });
  for (const index of plan.directed) plan.edges[index].directed = true;
  plan.vehicles = plan.vehicles.map(([name, changed, off, start, days], index) => {
    let at = plan.stations[start];
    const shifts = days.map((codes, day) => {
      const from = at;
      const crossings = codes.map((code) => {
        const edge = plan.edges[code < 0 ? ~code : code];
        const forward = edge.from === at;
        at = forward ? edge.to : edge.from;
        return { edge, forward, inspects: code >= 0, to: at };
      });
      return { from, to: at, crossings, changed: changed.includes(day), off: off.includes(day) };
    });
    return { badge: index + 1, name, shifts };
  });
  return plan;
}

