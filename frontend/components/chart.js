// ApexCharts runs any markup in series names, legends and tooltips. So series get neutral names, the
// legend is our own, and tooltips are escaped in one place. Axis labels are SVG text, and safe, but its
// own tooltip would copy them as markup, even where ours then takes its place.

/** @typedef {{ tooltip: string[], target: string }} Point */
/** @typedef {{ options: object, points: (Point | null)[][], legend: HTMLElement }} Drawing */

/** @param {Series} series */
const isLine = (series) => series.style === "line" || series.style === "dashed";

/**
 * The lines of a tick such as "North · Week 0 (n=40)".
 * @param {string} tick
 */
const partsOf = (tick) => tick.split(/ · | (?=\(n=)/);

/**
 * @param {Axis} axis
 * @param {object} labels
 * @param {number} most the letters that a tick has room for
 * @param {boolean} stacked whether a tick's parts stand one below another
 */
function axisOptions(axis, labels, most = 14, stacked = false) {
  const steps = axis.ticks.length - 1;
  /** @param {number | string} value */
  const formatter = (value) => {
    const tick =
      axis.ticks[Math.round(((Number(value) - axis.min) / (axis.max - axis.min)) * steps)] ?? "";
    if (stacked) {
      return partsOf(tick);
    }
    return tick.length > most ? `${tick.slice(0, most - 9)}…${tick.slice(-8)}` : tick;
  };

  return {
    min: axis.min,
    max: axis.max,
    tickAmount: steps,
    labels: { formatter, ...labels },
    tooltip: { enabled: false },
  };
}

/**
 * @param {XySpec} spec
 * @param {number} width
 * @returns {Drawing}
 */
function xyDrawing(spec, width) {
  // A gap between paths is a point without a value.
  const points = spec.series.map((series) =>
    series.paths.flatMap((path, i) => (i > 0 ? [null, ...path] : path)),
  );
  const pitch = (width - 90) / (spec.x.ticks.length - 1);
  const most = Math.max(14, Math.floor((pitch - 4) / 6.4));
  const longest = Math.min(most, Math.max(...spec.x.ticks.map((tick) => tick.length)));
  /** @param {string} text */
  const fits = (text) => text.length * 6.4 + 4 <= pitch;
  const parts = spec.x.ticks.map(partsOf);
  const stacked = !spec.x.ticks.every(fits) && parts.flat().every(fits);
  const angle = stacked || longest * 6.4 + 4 <= pitch ? 0 : pitch < 24 ? 65 : 45;
  // Where even steep labels would touch, some are skipped.
  const stride = Math.ceil(14 / pitch);
  const ticks = spec.x.ticks.map((tick, i) => ((i - 1) % stride === 0 ? tick : ""));
  const count = points.flat().length;
  const size = count > 200 || width < 500 ? 3 : 5;
  const legend = element("div", "legend", element("div", "axis-title", spec.x.label));
  for (const series of spec.series.filter((each) => each.name)) {
    const swatch = element("span", `swatch ${series.style}`);
    swatch.style.color = series.colour;
    legend.append(element("span", "", swatch, series.name));
  }
  const height = stacked
    ? 10 + 15 * Math.max(...parts.map((lines) => lines.length))
    : 24 + longest * 7 * Math.sin((angle * Math.PI) / 180);
  const options = {
    series: spec.series.map((series, i) => ({
      name: `series ${i}`,
      type: isLine(series) ? "line" : "scatter",
      data: points[i].map((mark) => ({ x: mark?.x ?? spec.x.min, y: mark?.y ?? null })),
    })),
    colors: spec.series.map((series) => series.colour),
    stroke: {
      curve: "straight",
      width: spec.series.map((series) => (isLine(series) ? 1.5 : 0)),
      dashArray: spec.series.map((series) => (series.style === "dashed" ? 5 : 0)),
    },
    markers: {
      size: spec.series.map((series) => (isLine(series) ? 0 : size)),
      shape: spec.series.map((series) => (isLine(series) ? "circle" : series.style)),
      strokeWidth: spec.series.map((series) => (series.style === "cross" ? 2 : 0)),
      strokeColors: spec.series.map((series) => series.colour),
      showNullDataPoints: false,
      hover: { sizeOffset: 2 },
    },
    xaxis: {
      type: "numeric",
      ...axisOptions(
        { ...spec.x, ticks },
        {
          rotate: -angle,
          rotateAlways: angle > 0,
          hideOverlappingLabels: false,
          showDuplicates: true,
          minHeight: height,
          maxHeight: height,
        },
        most,
        stacked,
      ),
      crosshairs: { show: false },
    },
    yaxis: {
      ...axisOptions(spec.y, {}),
      title: { text: spec.y.label, style: { fontWeight: 400, fontSize: "12px" } },
    },
    grid: {
      xaxis: { lines: { show: spec.x.kind !== "category" } },
      padding: { top: -18, right: 16 },
    },
  };
  return { options, points, legend };
}

/** One of ApexCharts' charts. Making one is slow, so it outlives its place on the page and is updated for the next. */
class Plot {
  static MOST_IDLE = 4;
  /** @type {Plot[]} those that are on no page, the longest idle first */
  static idle = [];

  node = element("div", "");
  /** @type {(target: string | undefined) => void} */
  onChoose = () => {};
  /** What it was last drawn from, and at which size. */
  #drawn = "";
  /** @type {(Point | null)[][]} */
  #points = [];
  /** @type {ApexCharts | undefined} */
  #chart;

  /**
   * The one that shows this already, or else the longest idle.
   * @param {string} wanted
   */
  static take(wanted) {
    const same = Plot.idle.findIndex((plot) => plot.#drawn === wanted);
    return Plot.idle.splice(Math.max(0, same), 1)[0] ?? new Plot();
  }

  release() {
    this.onChoose = () => {};
    this.node.remove();
    Plot.idle.push(this);
    // Taking one apart is slow too, and the next tab should not wait for it.
    for (const old of Plot.idle.splice(0, Plot.idle.length - Plot.MOST_IDLE))
      setTimeout(() => old.#chart?.destroy(), 600);
  }

  /**
   * @param {string} key equal for equal drawings
   * @param {Drawing} drawing
   */
  async draw(key, { options, points }) {
    if (key === this.#drawn) return;
    this.#points = points;
    this.#drawn = "";
    if (this.#chart) {
      await this.#chart.updateOptions(options, false, false, false);
    } else {
      this.#chart = new ApexCharts(this.node, { ...options, ...this.#fixedOptions() });
      await this.#chart.render();
    }
    if (this.node.isConnected) this.#drawn = key;
  }

  #fixedOptions() {
    /** @typedef {{ seriesIndex: number, dataPointIndex: number }} Where */
    /** @param {Where} where */
    const pointAt = (where) => this.#points[where.seriesIndex]?.[where.dataPointIndex];
    /** @type {(event: Event, chart: unknown, where: Where) => void} */
    const dataPointSelection = (_event, _chart, where) => this.onChoose(pointAt(where)?.target);
    /** @param {Where} where */
    const custom = (where) => chartTooltip(pointAt(where)?.tooltip ?? []).outerHTML;
    const blank = { formatter: () => "" };
    return {
      dataLabels: { enabled: false },
      chart: {
        type: "line",
        height: "100%",
        parentHeightOffset: 0,
        fontFamily: "inherit",
        animations: { enabled: false },
        toolbar: { show: false },
        zoom: { enabled: false },
        redrawOnParentResize: false,
        redrawOnWindowResize: false,
        events: { dataPointSelection },
      },
      legend: { show: false },
      states: { active: { filter: { type: "none" } } },
      tooltip: { shared: false, intersect: true, custom, x: blank, y: blank },
    };
  }
}

/** A chart, drawn when it is in view and again when its size changes. Its properties are set by ChartView.java. */
class WellreadChart extends HTMLElement {
  static queue = Promise.resolve();
  static lastPause = 0;

  /** Lets the browser paint and take input, but no more often than a person would notice. */
  static async pause() {
    if (performance.now() - WellreadChart.lastPause > 150) {
      await new Promise((next) => setTimeout(next));
      WellreadChart.lastPause = performance.now();
    }
  }

  spec = "";
  /** @type {{ destroy: () => void } | undefined} */
  #chart;
  #visible = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) {
      this.#visible.disconnect();
      WellreadChart.queue = WellreadChart.queue
        .then(WellreadChart.pause)
        .then(() => this.#draw())
        .catch(reportError);
    }
  });

  #resized = new ResizeObserver(() => {
    if (this.#chart && this.getAttribute("drawn") !== this.size) this.#visible.observe(this);
  });

  /** The attribute "drawn" holds the size that the chart was last drawn at. */
  get size() {
    return `${this.clientWidth}x${this.clientHeight}`;
  }

  connectedCallback() {
    this.#visible.observe(this);
    this.#resized.observe(this);
  }

  disconnectedCallback() {
    this.#resized.disconnect();
    this.#visible.disconnect();
    this.#chart?.destroy();
    this.#chart = undefined;
  }

  async #draw() {
    const { size } = this;
    if (!this.isConnected || this.getAttribute("drawn") === size) return;
    this.#chart?.destroy();
    /** @type {XySpec | PlateSpec} */
    const spec = JSON.parse(this.spec);
    if (spec.kind === "plate") {
      const map = heatMap(spec, (well) => this.#choose(well));
      this.#chart = map;
      this.#show(spec, map.parts, plateLegend(spec));
    } else {
      await this.#drawXy(spec);
    }
    this.setAttribute("drawn", size);
  }

  /** @param {string | undefined} target */
  #choose(target) {
    if (target) this.dispatchEvent(new CustomEvent("chosen", { detail: target }));
  }

  /**
   * @param {XySpec | PlateSpec} spec
   * @param {HTMLElement[]} parts
   * @param {HTMLElement} legend
   */
  #show(spec, parts, legend) {
    const frame = element("div", `plot ${spec.kind}`, ...parts);
    Object.assign(frame, { role: "img", ariaLabel: `Chart: ${spec.title}` });
    this.replaceChildren(frame, legend);
  }

  /** @param {XySpec} spec */
  async #drawXy(spec) {
    const drawing = xyDrawing(spec, this.clientWidth);
    const key = this.size + this.spec;
    const plot = Plot.take(key);
    plot.onChoose = (target) => this.#choose(target);
    this.#chart = { destroy: () => plot.release() };
    this.#show(spec, [element("div", "", plot.node)], drawing.legend);
    await plot.draw(key, drawing);
  }
}
customElements.define("wellread-chart", WellreadChart);
