// biome-ignore-all lint/correctness/noUnusedVariables: image.js uses this as a global

/** What is drawn over a plate's image: letters, numbers and the marks of the map. Places are in the original's pixels. */
class ImageMarks {
  /** The layer to put over the image. */
  svg = ImageMarks.#shape("svg", { class: "image-marks" });
  #ring = ImageMarks.#shape("circle", { class: "spot" });
  #selection = ImageMarks.#shape("circle", { class: "selected" });
  #overlay;

  /** @param {ImageOverlay} overlay */
  constructor(overlay) {
    this.#overlay = overlay;
    this.svg.ariaHidden = "true";
    this.svg.style.fontSize = `${0.3 * overlay.pitch}px`;
    for (const well of overlay.wells) this.#mark(well);
    this.svg.append(this.#selection, this.#ring);
  }

  /**
   * @param {string} tag
   * @param {Record<string, string | number>} attributes
   */
  static #shape(tag, attributes, text = "") {
    const shape = document.createElementNS("http://www.w3.org/2000/svg", tag);
    shape.textContent = text;
    return ImageMarks.#set(shape, attributes);
  }

  /**
   * @param {SVGElement} shape
   * @param {Record<string, string | number>} attributes
   */
  static #set(shape, attributes) {
    for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
    return shape;
  }

  /** @param {ImageWell} well */
  #mark(well) {
    const { x, y } = well;
    const edge = 0.47 * this.#overlay.pitch;
    /** @type {(tag: string, attributes: Record<string, string | number>, text?: string) => void} */
    const add = (tag, attributes, text) =>
      this.svg.append(ImageMarks.#shape(tag, attributes, text));
    this.#heading(well, 0, 1, rowLetter(well.row - 1));
    this.#heading(well, 1, 0, String(well.column));
    const box = { x: x - edge, y: y - edge, width: 2 * edge, height: 2 * edge, rx: edge / 8 };
    add("rect", { class: "name", ...box });
    add("text", { class: "name", x: x - 0.7 * edge, y: y - 0.83 * edge }, well.well);
    if (well.excluded) {
      add("path", { class: "excluded", d: `M${x - edge} ${y + edge}L${x + edge} ${y - edge}` });
    }
    if (well.toCheck) {
      const corner = { x: x + 0.85 * edge, y: y - 0.85 * edge };
      add("circle", { class: "to-check", cx: corner.x, cy: corner.y, r: 0.3 * edge });
      add("text", { class: "on-check", ...corner }, "!");
    }
  }

  /**
   * Writes a heading before the first well of a row or a column, whichever way the image is turned.
   * @param {ImageWell} well
   * @param {number} rows
   * @param {number} columns
   * @param {string} text
   */
  #heading(well, rows, columns, text) {
    const next = this.beside(well, rows, columns);
    if (!next || this.beside(well, -rows, -columns)) return;
    const place = { x: well.x - 0.72 * (next.x - well.x), y: well.y - 0.72 * (next.y - well.y) };
    this.svg.append(ImageMarks.#shape("text", { class: "heading", ...place }, text));
  }

  /**
   * @param {ImageWell} well
   * @param {number} rows
   * @param {number} columns
   */
  beside(well, rows, columns) {
    return this.#overlay.wells.find(
      (other) => other.row === well.row + rows && other.column === well.column + columns,
    );
  }

  /**
   * The well at a place, and the spot if there is one.
   * @param {Place} place
   */
  at(place) {
    /** @type {<T extends Place>(all: T[], reach: number) => T | undefined} */
    const nearest = (all, reach) => {
      const distances = all.map((each) => Math.hypot(each.x - place.x, each.y - place.y));
      const least = Math.min(...distances);
      return least <= reach ? all[distances.indexOf(least)] : undefined;
    };
    const well = nearest(this.#overlay.wells, 0.55 * this.#overlay.pitch);
    return { well, spot: nearest(well?.spots ?? [], 1.5 * this.#overlay.radius) };
  }

  /** @param {Place | undefined} spot */
  ring(spot) {
    ImageMarks.#set(this.#ring, {
      cx: spot?.x ?? 0,
      cy: spot?.y ?? 0,
      r: spot ? 1.45 * this.#overlay.radius : 0,
    });
  }

  /** @param {Place} well */
  select(well) {
    ImageMarks.#set(this.#selection, { cx: well.x, cy: well.y, r: this.#overlay.pitch / 2 });
  }

  /**
   * A cross at a place that the user has clicked, or is aiming at.
   * @param {Place} place
   * @param {number} size
   */
  cross({ x, y }, size) {
    const d = `M${x - size} ${y}h${2 * size}M${x} ${y - size}v${2 * size}`;
    return this.svg.appendChild(ImageMarks.#shape("path", { class: "cross", d }));
  }
}
