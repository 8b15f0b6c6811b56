/** A plate with round wells. Its properties are set by PlateWidget.java. */
class WellreadPlate extends HTMLElement {
  /** @type {PlateSpec | undefined} */
  #spec;
  /** @type {HTMLElement[]} in the order of the spots */
  #wells = [];
  /** The well that is selected, or empty where the plate has no selection. */
  selected = "";
  /** The wells that differ from the template, with spaces between them. */
  marked = "";

  /** @param {string} json */
  set spec(json) {
    this.#spec = JSON.parse(json);
    // The other properties arrive in the same turn.
    queueMicrotask(() => this.#spec && this.#draw(this.#spec));
  }

  /** @param {PlateSpec} spec */
  #draw(spec) {
    const marked = new Set(this.marked.split(" "));
    this.#wells = spec.spots.map((spot, index) => {
      const well = paintWell(element("div", "well"), spot);
      if (spot.name)
        well.replaceChildren(
          element("span", "symbol", spot.symbol),
          element("span", "sample", spot.name),
        );
      if (spot.toCheck) well.append(element("span", "check-mark", "!"));
      const differs = marked.has(spot.well);
      const lines = differs ? [...spot.tooltip, "Differs from the template"] : spot.tooltip;
      Object.assign(well, {
        role: "gridcell",
        title: lines.join("\n"),
        ariaLabel: `${lines.join(", ")} ${spot.symbol}`,
      });
      well.dataset.well = spot.well;
      well.classList.toggle("differs", differs);
      well.classList.toggle("left-out", spot.excluded);
      well.onclick = () => this.#choose(spec, index);
      well.onkeydown = (event) => this.#onKey(spec, index, event);
      return well;
    });
    /** @type {(role: string, ...children: (Node | string)[]) => HTMLElement} */
    const part = (role, ...children) => Object.assign(element("div", role, ...children), { role });
    const numbers = Array.from({ length: spec.columns }, (_, i) =>
      part("columnheader", String(i + 1)),
    );
    const rows = Array.from({ length: spec.rows }, (_, row) =>
      part(
        "row",
        part("rowheader", rowLetter(row)),
        ...this.#wells.filter((_, i) => i % spec.rows === row),
      ),
    );
    const grid = part("grid", part("row", part("gridcell"), ...numbers), ...rows);
    grid.ariaLabel = spec.title;
    grid.style.setProperty("--columns", String(spec.columns));
    const legend = plateLegend(spec);
    if (this.marked)
      legend.append(
        element("span", "", element("span", "well differs"), "Differs from the template"),
      );
    this.replaceChildren(grid, legend);
    this.#highlight(
      spec,
      Math.max(
        0,
        spec.spots.findIndex((spot) => spot.well === this.selected),
      ),
    );
  }

  /**
   * @param {PlateSpec} spec
   * @param {number} index
   */
  #highlight(spec, index) {
    const replicates = new Set(this.selected ? spec.spots[index].replicates : []);
    this.#wells.forEach((well, i) => {
      well.tabIndex = i === index ? 0 : -1;
      well.ariaSelected = String(this.selected !== "" && i === index);
      well.classList.toggle("replicate", replicates.has(spec.spots[i].well));
    });
  }

  /**
   * @param {PlateSpec} spec
   * @param {number} index
   */
  #choose(spec, index) {
    const { well } = spec.spots[index];
    this.selected &&= well;
    this.#highlight(spec, index);
    this.dispatchEvent(new CustomEvent("chosen", { detail: well }));
  }

  /**
   * @param {PlateSpec} spec
   * @param {number} index
   * @param {KeyboardEvent} event
   */
  #onKey(spec, index, event) {
    const step = ARROW_STEPS[event.key];
    if (!step && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    const row = Math.min(spec.rows - 1, Math.max(0, (index % spec.rows) + (step?.[0] ?? 0)));
    const column = Math.min(
      spec.columns - 1,
      Math.max(0, Math.floor(index / spec.rows) + (step?.[1] ?? 0)),
    );
    const next = column * spec.rows + row;
    this.#highlight(spec, next);
    this.#wells[next].focus();
    if (!step || this.selected) this.#choose(spec, next);
  }
}
customElements.define("wellread-plate", WellreadPlate);
