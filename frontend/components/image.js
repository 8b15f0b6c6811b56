/** A plate's image with zoom and pan, on which wells are chosen or placed. Its attributes are set by ImageViewer.java. */
class WellreadImage extends HTMLElement {
  /**
   * The image that was shown last, and how. It outlasts the element, which every edit replaces.
   * @type {{ image: string, picture: ImagePicture, zoom: number, middle: Place | null } | undefined}
   */
  static #last;

  /** An ImageOverlay as JSON, or empty where the wells are not known. */
  overlay = "";

  #view = Object.assign(element("div", "image-view"), {
    tabIndex: 0,
    role: "group",
    ariaLabel: "The image. The arrow keys move over it.",
  });
  #stage = element("div", "image-stage");
  #zoom = Object.assign(element("input", ""), {
    type: "range",
    min: 1,
    max: 16,
    step: "any",
    ariaLabel: "Zoom",
  });
  #status = Object.assign(element("p", "image-status"), { role: "status" });
  #tooltip = element("div", "image-tooltip");
  /** The part of the plane that the stage shows: the image, and room for the headings. */
  #frame = { left: 0, top: 0, width: 1, height: 1 };
  #resizes = new ResizeObserver(() => this.#layOut(WellreadImage.#last?.middle ?? null));
  #dragged = false;

  async connectedCallback() {
    const image = this.getAttribute("image") ?? "";
    if (!image || WellreadImage.#last?.image !== image) {
      const picture = await this.#fetch();
      if (!picture || !this.isConnected) return;
      WellreadImage.#last = { image, picture, zoom: 1, middle: null };
    }
    // The properties arrive in the same turn as the element.
    await Promise.resolve();
    this.#show(WellreadImage.#last);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
  }

  async #fetch() {
    this.replaceChildren(element("p", "empty", "Reading the image…"));
    const response = await fetch(this.getAttribute("source") ?? "").catch(() => null);
    if (response?.ok) return new ImagePicture(new Uint16Array(await response.arrayBuffer()));
    const reason =
      response?.status === 503
        ? (await response.text()).split("\n")[0]
        : "The image could not be fetched. Reload the page.";
    this.replaceChildren(element("p", "empty", reason));
    return null;
  }

  /** @param {{ picture: ImagePicture, zoom: number }} shown */
  #show({ picture, zoom }) {
    /** @type {ImageOverlay} */
    const overlay = this.overlay ? JSON.parse(this.overlay) : { pitch: 0, radius: 0, wells: [] };
    const marks = new ImageMarks(overlay);
    this.#frameAround(picture, overlay);
    marks.svg.setAttribute("viewBox", Object.values(this.#frame).join(" "));
    this.#stage.replaceChildren(picture.canvas, marks.svg);
    this.#view.replaceChildren(this.#stage);
    this.#zoom.valueAsNumber = zoom;
    this.#zoom.oninput = () => this.#layOut(this.#middle());
    const toolbar = element(
      "div",
      "toolbar",
      element("label", "", "Zoom", this.#zoom),
      picture.controls,
    );
    this.replaceChildren(toolbar, this.#status, this.#view, this.#tooltip);
    this.#panAndZoom();
    const asking = this.getAttribute("asking");
    if (asking) this.#askFor(asking.split(" "), marks);
    else this.#offerWells(overlay, marks);
    this.#resizes.observe(this.#view, { box: "border-box" });
  }

  /**
   * @param {ImagePicture} picture
   * @param {ImageOverlay} overlay
   */
  #frameAround({ canvas, size }, { wells, pitch }) {
    const left = Math.min(0, ...wells.map((well) => well.x - pitch));
    const top = Math.min(0, ...wells.map((well) => well.y - pitch));
    const width = Math.max(size.x, ...wells.map((well) => well.x + pitch)) - left;
    const height = Math.max(size.y, ...wells.map((well) => well.y + pitch)) - top;
    this.#frame = { left, top, width, height };
    Object.assign(canvas.style, {
      left: `${(-100 * left) / width}%`,
      top: `${(-100 * top) / height}%`,
      width: `${(100 * size.x) / width}%`,
      height: `${(100 * size.y) / height}%`,
    });
  }

  /** @param {{ clientX: number, clientY: number }} pointer */
  #placeOf({ clientX, clientY }) {
    const box = this.#stage.getBoundingClientRect();
    const { left, top, width, height } = this.#frame;
    return {
      x: left + ((clientX - box.left) / box.width) * width,
      y: top + ((clientY - box.top) / box.height) * height,
    };
  }

  #middleOnScreen() {
    const { left, top } = this.#view.getBoundingClientRect();
    return {
      clientX: left + this.#view.clientWidth / 2,
      clientY: top + this.#view.clientHeight / 2,
    };
  }

  #middle() {
    return this.#placeOf(this.#middleOnScreen());
  }

  /**
   * Sizes the stage for the zoom, and scrolls a place of the image to a point of the screen.
   * @param {Place | null} place
   */
  #layOut(place, pointer = this.#middleOnScreen()) {
    const zoom = this.#zoom.valueAsNumber;
    const { width, height } = this.#frame;
    const scale = zoom * Math.min(this.#view.offsetWidth / width, this.#view.offsetHeight / height);
    this.#stage.style.width = `${Math.floor(scale * width)}px`;
    this.#stage.style.height = `${Math.floor(scale * height)}px`;
    this.#stage.classList.toggle("close", zoom >= 1.5);
    const there = this.#placeOf(pointer);
    if (place) this.#view.scrollBy((place.x - there.x) * scale, (place.y - there.y) * scale);
    this.#remember();
  }

  #remember() {
    if (!WellreadImage.#last || !this.isConnected) return;
    Object.assign(WellreadImage.#last, { zoom: this.#zoom.valueAsNumber, middle: this.#middle() });
  }

  #panAndZoom() {
    const view = this.#view;
    view.onscroll = () => this.#remember();
    view.onwheel = (event) => {
      event.preventDefault();
      const place = this.#placeOf(event);
      this.#zoom.valueAsNumber *= event.deltaY < 0 ? 1.25 : 0.8;
      this.#layOut(place, event);
    };
    this.#stage.onpointerdown = (down) => {
      const start = { left: view.scrollLeft + down.clientX, top: view.scrollTop + down.clientY };
      this.#dragged = false;
      view.onpointermove = ({ buttons, clientX, clientY }) => {
        if (buttons !== 1) view.onpointermove = null;
        else this.#dragged ||= Math.hypot(clientX - down.clientX, clientY - down.clientY) > 4;
        if (buttons === 1 && this.#dragged)
          view.scrollTo(start.left - clientX, start.top - clientY);
      };
    };
  }

  /**
   * @param {ImageOverlay} overlay
   * @param {ImageMarks} marks
   */
  #offerWells({ wells, pitch }, marks) {
    if (!wells.length) return;
    let selected = wells.find(({ well }) => well === this.getAttribute("selected")) ?? wells[0];
    marks.select(selected);
    /** @type {(well: ImageWell, analyte: string) => void} */
    const choose = (well, analyte) => {
      selected = well;
      marks.select(well);
      this.dispatchEvent(new CustomEvent("chosen", { detail: { well: well.well, analyte } }));
    };
    this.#stage.onmousemove = (event) => {
      const { well, spot } = marks.at(this.#placeOf(event));
      marks.ring(spot);
      this.#tell(well ? [...well.tooltip, ...(spot ? [spot.line] : [])] : [], event);
    };
    this.#stage.onmouseleave = (event) => this.#tell([], event);
    this.#stage.onclick = (event) => {
      const { well, spot } = marks.at(this.#placeOf(event));
      if (well && !this.#dragged) choose(well, spot?.analyte ?? "");
    };
    this.#view.onkeydown = (event) => {
      const step = ARROW_STEPS[event.key];
      if (!step) return;
      event.preventDefault();
      const next = marks.at({
        x: selected.x + step[1] * pitch,
        y: selected.y + step[0] * pitch,
      }).well;
      if (!next) return;
      choose(next, "");
      this.#layOut(next);
    };
  }

  /**
   * @param {string[]} lines
   * @param {MouseEvent} pointer
   */
  #tell(lines, { clientX, clientY }) {
    this.#tooltip.replaceChildren(...(lines.length ? [chartTooltip(lines)] : []));
    const above = clientY > innerHeight - 130;
    this.#tooltip.style.left = `${Math.min(clientX + 16, innerWidth - this.#tooltip.offsetWidth)}px`;
    this.#tooltip.style.top = `${above ? clientY - 16 - this.#tooltip.offsetHeight : clientY + 16}px`;
  }

  /**
   * Has the user click these wells in turn, or aim at them with the arrow keys and Enter.
   * @param {string[]} wells
   * @param {ImageMarks} marks
   */
  #askFor(wells, marks) {
    const size = this.#frame.width / 60;
    /** @type {{ place: Place, cross: Element }[]} */
    const placed = [];
    const aim = { x: this.#frame.width / 2, y: this.#frame.height / 2 };
    /** @type {Element | undefined} */
    let sight;
    const prompt = () => {
      this.#status.textContent = `Click the centre of ${wells[placed.length]} (${placed.length + 1} of ${wells.length}).`;
    };
    /** @param {Place} place */
    const take = (place) => {
      placed.push({ place, cross: marks.cross(place, size) });
      if (placed.length === wells.length) {
        const detail = placed.flatMap(({ place }) => [place.x, place.y]);
        for (const { cross } of placed.splice(0)) cross.remove();
        this.dispatchEvent(new CustomEvent("placed", { detail }));
      }
      prompt();
    };
    this.#stage.classList.add("asking");
    this.#stage.onclick = (event) => this.#dragged || take(this.#placeOf(event));
    this.#view.onkeydown = (event) => {
      const step = ARROW_STEPS[event.key];
      if (event.key === "Enter") take({ ...aim });
      if (!step) return;
      event.preventDefault();
      aim.x += (step[1] * size) / this.#zoom.valueAsNumber;
      aim.y += (step[0] * size) / this.#zoom.valueAsNumber;
      sight?.remove();
      sight = marks.cross(aim, size);
      this.#layOut(aim);
    };
    prompt();
    this.#view.focus();
  }
}
customElements.define("wellread-image", WellreadImage);
