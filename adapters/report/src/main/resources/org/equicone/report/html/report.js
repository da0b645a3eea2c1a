"use strict";
// A table with more rows than this gets a filter.
const FEW = 8;
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

function addSorting(table, rows) {
  const headings = [...table.tHead.rows[0].cells];
  const collator = new Intl.Collator("en", { numeric: true });
  headings.forEach((heading, column) => {
    const isText = heading.classList.contains("name");
    const text = row => row.cells[column].textContent;
    const number = row => parseFloat(text(row).replace(/,/g, ""));
    heading.tabIndex = 0;
    heading.onkeydown = event => event.key === "Enter" && heading.click();
    heading.onclick = () => {
      const rising = heading.ariaSort ? heading.ariaSort === "descending" : isText;
      const sign = rising ? 1 : -1;
      headings.forEach(other => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", rising ? "ascending" : "descending");
      // Absent numbers come last in both directions.
      rows.sort((a, b) => isText ? sign * collator.compare(text(a), text(b))
        : isNaN(number(a)) - isNaN(number(b)) || sign * (number(a) - number(b)) || 0);
      table.tBodies[0].append(...rows);
    };
  });
}

function addFilter(table, rows) {
  const idle = rows.filter(row => row.classList.contains("idle")).length;
  const tools = make("div", { className: "tools" });
  const search = make("input", { type: "search", placeholder: "Filter", ariaLabel: "Filter the rows" });
  const all = make("input", { type: "checkbox", checked: idle === rows.length });
  const update = () => {
    const words = search.value.toLowerCase().split(/\s+/).filter(word => word);
    for (const row of rows) {
      const text = [...row.cells].map(cell => cell.textContent.toLowerCase()).join(" ");
      row.hidden = words.length ? !words.every(word => text.includes(word))
        : !all.checked && row.classList.contains("idle");
    }
  };
  if (rows.length > FEW) tools.append(search);
  if (idle > 0 && idle < rows.length) {
    const label = make("label");
    label.append(all, ` Show ${idle.toLocaleString("en")} idle ${idle === 1 ? "row" : "rows"}`);
    tools.append(label);
  }
  if (tools.children.length) table.parentNode.before(tools);
  search.oninput = all.onchange = update;
  update();
}

for (const table of document.querySelectorAll("table")) {
  const rows = [...table.tBodies[0].rows];
  addSorting(table, rows);
  addFilter(table, rows);
}

// Pointing at a node shows its links alone.
for (const drawing of document.querySelectorAll(".drawing svg")) {
  const links = [...drawing.querySelectorAll("[data-ends]")];
  const show = node => links.forEach(link =>
    link.classList.toggle("faded", node !== undefined && !link.dataset.ends.split(" ").includes(node)));
  drawing.onpointerover = event => show(event.target.closest(".node")?.dataset.node);
  drawing.onpointerleave = () => show(undefined);
}
