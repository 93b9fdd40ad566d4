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

function makeAllSortable(part) {
  for (const table of part.querySelectorAll(".data:not(.edges)")) makeSortable(table);
}

// The table of edges. Only some rows are on the page at once, since thousands would take seconds.
class EdgeTable {
  constructor(table) {
    this.table = table;
    this.body = table.tBodies[0];
    this.first = this.most = this.body.rows.length;
    this.rows = [...this.body.rows];
    this.programme = null;
    this.noun = table.querySelector("[data-programme]") ? "requirement" : "edge";
    makeSortable(table, (order) => {
      this.rows = order(this.all());
      this.show();
    });
    byId("edge-filter").oninput = byId("late-only").onchange = () => this.show((this.most = this.first));
    byId("more-edges").onclick = () => this.show((this.most *= 4));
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

  choose(programme) {
    this.programme = programme;
    this.show((this.most = this.first));
  }

  isChosen({ dataset }) {
    return this.programme === null || dataset.programme === this.programme;
  }

  rowsOf(edge) {
    return this.all().filter((row) => row.dataset.edge === String(edge) && this.isChosen(row));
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
    const rows = this.matching(typed).filter((row) => this.isChosen(row) && (!lateOnly || row.matches(".late")));
    this.body.replaceChildren();
    for (const row of rows.slice(0, most)) this.body.append(row);
    const filters = [this.programme !== null && `, ${this.programme} only`, lateOnly && ", late only", typed && `, filtered by "${typed}"`];
    this.count(rows.length, filters.filter(Boolean).join(""));
  }

  count(matches, filter) {
    const shown = this.body.rows.length;
    byId("more-edges").hidden = shown === matches;
    byId("edge-count").textContent = (shown < matches ? `The first ${shown.toLocaleString("en")} of ` : "")
      + `${matches.toLocaleString("en")} ${this.noun}${matches === 1 ? "" : "s"}${filter}.`;
  }
}

