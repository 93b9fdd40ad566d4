// What all the scripts use.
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

// Today's date where the reader is, as 2027-03-01.
function today() {
  const now = new Date(Date.now());
  return new Date(now.getTime() - now.getTimezoneOffset() * 60000).toISOString().slice(0, 10);
}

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

