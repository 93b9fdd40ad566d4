// Sorts a table by any of its headings, first with the worst on top: the most, unless the heading
// says otherwise. The table may keep its rows somewhere else than on the page.
function makeSortable(table, sort = (order) => table.tBodies[0].append(...order([...table.tBodies[0].rows]))) {
  const headings = [...table.tHead.rows[0].cells];
  const { compare } = new Intl.Collator("en", { numeric: true });
  for (const heading of headings.filter(({ dataset }) => dataset.worst !== "none")) {
    const worst = heading.dataset.worst ?? (heading.matches(".n") ? "most" : "");
    const keyOf = ({ dataset, textContent }) => (worst ? parseFloat(dataset.key ?? textContent.replaceAll(",", "")) : textContent);
    const label = heading.textContent;
    heading.replaceChildren();
    add(heading, "button", {}, label).onclick = () => {
      const descending = heading.ariaSort ? heading.ariaSort === "ascending" : worst === "most";
      for (const each of headings) each.removeAttribute("aria-sort");
      heading.ariaSort = descending ? "descending" : "ascending";
      // Empty cells come last either way.
      const order = ({ key: a }, { key: b }) =>
        Number(Number.isNaN(a)) - Number(Number.isNaN(b)) || (descending ? -1 : 1) * (worst ? a - b || 0 : compare(a, b));
      sort((rows) => rows.map((row) => ({ row, key: keyOf(row.cells[heading.cellIndex]) })).sort(order).map(({ row }) => row));
    };
  }
}

// The table of edges. Only some rows are on the page at once, since thousands would take seconds.
class EdgeTable {
  constructor(table) {
    this.table = table;
    this.body = table.tBodies[0];
    this.first = this.most = this.body.rows.length;
    this.rows = [...this.body.rows];
    makeSortable(table, (order) => {
      this.rows = order(this.all());
      this.show();
    });
    byId("edge-filter").oninput = byId("late-only").onchange = () => this.show((this.most = this.first));
    byId("more-edges").onclick = () => this.show((this.most *= 4));
    window.addEventListener("beforeprint", () => document.querySelector(".crew.alone") || this.show(Infinity));
    window.addEventListener("afterprint", () => this.show());
    this.count(Number(table.dataset.rows), "");
  }

  // Those that were left as text are parsed now. They are markup of our own.
  all() {
    const later = byId("later-rows");
    if (later) {
      const parsed = document.createElement("template");
      parsed.innerHTML = later.textContent;
      this.rows = [...this.rows, ...parsed.content.querySelector("tbody").rows];
      later.remove();
    }
    return this.rows;
  }

  rowOf(edge) {
    return this.all().find(({ dataset }) => dataset.edge === String(edge));
  }

  heading(cell) {
    return this.table.tHead.rows[0].cells[cell.cellIndex].textContent;
  }

  // An edge's two stations in either order find it alone. Otherwise its id does, or parts of its words.
  matching(typed) {
    const words = (text) => plain(text).split(/[\s\-–>→.,]+/).filter(Boolean).sort();
    const wanted = words(typed);
    if (!typed) return this.all();
    for (const row of this.all()) {
      row.ends ??= [row.cells[0].firstChild.textContent, row.dataset.ids ?? ""].map((text) => words(text).join(" "));
      row.words ??= plain(`${row.cells[0].textContent} ${row.dataset.ids ?? ""}`);
      row.edgeId ??= plain(row.cells[1].textContent);
    }
    const [id, ends] = [plain(typed), wanted.join(" ")];
    const exact = this.rows.filter((row) => row.edgeId === id || (ends && row.ends.includes(ends)));
    if (exact.length && wanted.length > 1) return exact;
    return [...new Set([...exact, ...this.rows.filter((row) => wanted.every((word) => row.words.includes(word)))])];
  }

  show(most = this.most) {
    const [typed, lateOnly] = [byId("edge-filter").value.trim(), byId("late-only").checked];
    const rows = this.matching(typed).filter((row) => !lateOnly || row.matches(".late"));
    this.body.replaceChildren();
    for (const row of rows.slice(0, most)) this.body.append(row);
    this.count(rows.length, (lateOnly ? ", late only" : "") + (typed && `, filtered by "${typed}"`));
  }

  count(matches, filter) {
    const shown = this.body.rows.length;
    byId("more-edges").hidden = shown === matches;
    byId("edge-count").textContent = (shown < matches ? `The first ${shown.toLocaleString("en")} of ` : "")
      + `${matches.toLocaleString("en")} ${matches === 1 ? "edge" : "edges"}${filter}.`;
  }
}

// Everything unfolds for the printer, and a rota for the link to it.
// A crew's own button prints its pages and no others.
function prepareRotas() {
  let folded = [];
  window.addEventListener("beforeprint", () => {
    folded.push(...document.querySelectorAll("details:not([open])"));
    for (const part of folded) part.open = true;
  });
  window.addEventListener("afterprint", () => {
    for (const part of folded) part.open = false;
    folded = [];
    document.querySelector(".crew.alone")?.classList.remove("alone");
  });
  for (const crew of document.querySelectorAll(".crew")) {
    crew.querySelector(".print").onclick = () => {
      crew.classList.add("alone");
      window.print();
    };
    document.querySelector(`a[href="#${crew.id}"]`).onclick = () => void (crew.open = true);
  }
}

