// Everything unfolds for the printer. `tableOf` gives the table of track, if the page has one.
function preparePrinting(tableOf) {
  let folded = [];
  window.addEventListener("beforeprint", () => {
    folded.push(...document.querySelectorAll("details:not([open])"));
    for (const part of folded) part.open = true;
    if (!document.querySelector(".crew.alone")) tableOf()?.show(Infinity);
  });
  window.addEventListener("afterprint", () => {
    for (const part of folded) part.open = false;
    folded = [];
    document.querySelector(".crew.alone")?.classList.remove("alone");
    tableOf()?.show();
  });
}

// A rota unfolds for the link to it. A crew's own button prints its pages and no others.
function prepareRotas() {
  for (const [index, crew] of document.querySelectorAll(".crew").entries()) {
    crew.classList.add(Plan.colourOf(index));
    crew.querySelector(".print").onclick = () => {
      crew.classList.add("alone");
      window.print();
    };
    document.querySelector(`a[href="#${crew.id}"]`)?.addEventListener("click", () => (crew.open = true));
  }
}

