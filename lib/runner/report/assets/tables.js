// Sorts a table with a row for each scenario by the column whose heading is clicked; the first restores the order.
for (const table of document.querySelectorAll("table.barred")) {
  const [body] = table.tBodies;
  const rows = [...body.rows];
  for (const heading of table.tHead.rows[0].cells) {
    const meanIn = (row) => parseFloat(row.cells[heading.cellIndex].textContent.replace("−", "-"));
    heading.title = heading.cellIndex ? "Sort by this" : "Restore the order";
    heading.tabIndex = 0;
    heading.addEventListener("keydown", ({ key }) => key === "Enter" && heading.click());
    heading.addEventListener("click", () => {
      const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
      if (!heading.cellIndex) return body.append(...rows);
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const rank = (row) => (Number.isNaN(meanIn(row)) ? Number.MAX_VALUE : sign * meanIn(row));
      body.append(...[...rows].sort((a, b) => rank(a) - rank(b)));
    });
  }
}
