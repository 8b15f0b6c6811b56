// biome-ignore-all lint/correctness/noUnusedVariables: chart.js uses this as a global

/**
 * A plate as a grid of plain elements. ApexCharts takes some 30 ms for each, and a panel has up to 62.
 * @param {PlateSpec} spec
 * @param {(well: string) => void} choose
 */
function heatMap(spec, choose) {
  const tooltip = element("div", "heat-tooltip");
  const cells = element("div", "heat-cells");
  cells.style.gridTemplateRows = `repeat(${spec.rows}, minmax(0, 1fr))`;
  for (const spot of spec.spots) {
    const cell = paintWell(element("div", ""), {
      ...spot,
      symbol: (spot.toCheck ? "!" : "") + spot.symbol,
    });
    cell.classList.toggle("left-out", spot.excluded);
    cell.dataset.cell = spot.well;
    cell.onclick = () => choose(spot.well);
    cell.onpointerenter = () => {
      tooltip.replaceChildren(chartTooltip(spot.tooltip));
      // It opens towards the middle of the page, so that it stays in view.
      const { left, right, bottom, top } = cell.getBoundingClientRect();
      const x = left < innerWidth / 2 ? `${right}px` : `calc(${left}px - 100%)`;
      const y = top < innerHeight / 2 ? `${bottom}px` : `calc(${top}px - 100%)`;
      tooltip.style.translate = `${x} ${y}`;
      document.body.append(tooltip);
    };
    cells.append(cell);
  }
  cells.onpointerleave = () => tooltip.remove();

  /** @type {(name: string, length: number, text: (i: number) => string) => HTMLElement} */
  const edge = (name, length, text) =>
    element("div", name, ...Array.from({ length }, (_, i) => element("span", "", text(i))));
  const parts = [
    edge("column-labels", spec.columns, (i) => String(i + 1)),
    edge("row-labels", spec.rows, rowLetter),
    cells,
  ];
  return { parts, destroy: () => tooltip.remove() };
}
