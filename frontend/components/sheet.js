/** A table with fixed headings, which asks for more rows as it is scrolled. See Sheet.java. */
class WellreadSheet extends HTMLElement {
  /** More columns than this do not fit on a printed page. */
  static PRINTABLE_COLUMNS = 14;

  /**
   * Where the user was in the table that was shown last, so that a redrawing keeps the place.
   * @type {{ title: string, top: number, left: number, row: number, column: number }}
   */
  static place = { title: "", top: 0, left: 0, row: 0, column: 0 };

  /** @type {SheetSpec | undefined} */
  #spec;
  #table = element("table", "");
  #body = element("tbody", "");
  #end = element("div", "sheet-end");
  #reason = element("div", "cell-reason");
  #waiting = false;
  #nearEnd = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#askForMore(),
    { root: this, rootMargin: "300px 100000px" },
  );

  /** @param {string} json */
  set spec(json) {
    /** @type {SheetSpec} */
    const spec = JSON.parse(json);
    const focused = this.contains(document.activeElement);
    this.#spec = spec;
    if (WellreadSheet.place.title !== spec.title)
      WellreadSheet.place = { title: spec.title, top: 0, left: 0, row: 0, column: 0 };
    const headings = spec.headings.map((heading) => this.#heading(heading));
    this.#body = element("tbody", "");
    Object.assign(this.#table, { role: "grid", ariaLabel: spec.title });
    this.#table.replaceChildren(element("thead", "", element("tr", "", ...headings)), this.#body);
    this.replaceChildren(this.#table, this.#end);
    this.#add(spec, spec.rows);
    const { row, column, top, left } = WellreadSheet.place;
    const start = this.#table.rows[row]?.cells[column] ?? headings[0];
    start.tabIndex = 0;
    if (focused) start.focus({ preventScroll: true });
    if (top || left) requestAnimationFrame(() => this.scrollTo(left, top));
  }

  connectedCallback() {
    this.onclick = (event) => this.#use(event.target);
    this.onkeydown = (event) => this.#onKey(event);
    this.onpointerover = (event) => this.#showReason(event.target);
    this.onpointerleave = () => this.#reason.remove();
    this.addEventListener("focusin", (event) => this.#showReason(event.target));
    this.addEventListener("focusout", () => this.#reason.remove());
    this.onscroll = () =>
      Object.assign(WellreadSheet.place, { top: this.scrollTop, left: this.scrollLeft });
  }

  disconnectedCallback() {
    this.#nearEnd.disconnect();
    this.#reason.remove();
  }

  /**
   * A verdict's cell holds only a sign, so its reason shows at once, and for the keyboard too.
   * @param {EventTarget | null} target
   */
  #showReason(target) {
    const cell = this.#cellOf(target)?.cell;
    if (!cell?.ariaLabel) return this.#reason.remove();
    this.#reason.textContent = cell.ariaLabel;
    this.#reason.style.left = "0";
    document.body.append(this.#reason);
    const { left, top, bottom } = cell.getBoundingClientRect();
    const { offsetWidth, offsetHeight } = this.#reason;
    const fitsBelow = bottom + offsetHeight + 8 < innerHeight;
    this.#reason.style.left = `${Math.min(left, innerWidth - offsetWidth - 8)}px`;
    this.#reason.style.top = `${fitsBelow ? bottom + 4 : top - offsetHeight - 4}px`;
  }

  /** @param {string} json */
  addRows(json) {
    if (this.#spec) this.#add(this.#spec, JSON.parse(json));
  }

  /** @param {SheetHeading} heading */
  #heading(heading) {
    const cell = element(
      "th",
      heading.classes,
      element("span", "", heading.text),
      element("small", "", heading.unit),
    );
    if (heading.sort) cell.ariaSort = heading.sort;
    return cell;
  }

  /**
   * @param {SheetSpec} spec
   * @param {SheetCell[][]} rows
   */
  #add(spec, rows) {
    for (const row of rows) {
      const cells = row.map((cell, i) => {
        const [text, classes, label] = typeof cell === "string" ? [cell, "", ""] : cell;
        const node = element("td", `${spec.headings[i].classes} ${classes}`, text);
        if (label) node.setAttribute(node.matches(".verdict") ? "aria-label" : "title", label);
        return node;
      });
      this.#body.append(element("tr", "", ...cells));
    }
    const whole = this.#body.rows.length >= spec.count;
    this.#end.textContent = spec.count === 0 ? "No row matches." : "";
    this.classList.toggle(
      "printable",
      whole && spec.headings.length <= WellreadSheet.PRINTABLE_COLUMNS,
    );
    this.#waiting = false;
    this.#nearEnd.disconnect();
    if (!whole) this.#nearEnd.observe(this.#end);
  }

  #askForMore() {
    if (!this.#waiting) this.dispatchEvent(new CustomEvent("more"));
    this.#waiting = true;
  }

  /** @param {EventTarget | null} target */
  #cellOf(target) {
    const cell = target instanceof Element ? target.closest("td, th") : null;
    return cell instanceof HTMLTableCellElement && cell.parentElement instanceof HTMLTableRowElement
      ? { cell, row: cell.parentElement.rowIndex, column: cell.cellIndex }
      : undefined;
  }

  /**
   * The table is one stop for the Tab key, and the arrow keys move within it.
   * @param {number} row
   * @param {number} column
   */
  #focus(row, column) {
    const cell = this.#table.rows[row]?.cells[column];
    if (!cell) return;
    this.querySelector("[tabindex]")?.removeAttribute("tabindex");
    cell.tabIndex = 0;
    cell.focus();
    Object.assign(WellreadSheet.place, { row, column });
  }

  /** @param {EventTarget | null} target */
  #use(target) {
    const at = this.#cellOf(target);
    if (!at) return;
    this.#focus(at.row, at.column);
    if (at.cell.ariaSort) {
      this.dispatchEvent(new CustomEvent("sort", { detail: at.column }));
    } else if (at.cell.classList.contains("action")) {
      const detail = { row: at.row - 1, column: at.column };
      this.dispatchEvent(new CustomEvent("chosen", { detail }));
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const at = this.#cellOf(event.target);
    const step = ARROW_STEPS[event.key];
    if (!at || (!step && event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    if (step) this.#focus(at.row + step[0], at.column + step[1]);
    else this.#use(at.cell);
  }
}

customElements.define("wellread-sheet", WellreadSheet);
