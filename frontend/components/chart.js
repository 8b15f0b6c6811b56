// ApexCharts runs any markup in series names, legends and tooltips. So series get neutral names, the
// legend is our own, and tooltips are escaped in one place. Axis labels are SVG text, and safe.

/** @typedef {{ tooltip: string[], target: string }} Point */
/** @typedef {{ options: object, points: (Point | null)[][], labels: HTMLElement[], legend: HTMLElement }} Drawing */

/** @param {Series} series */
const isLine = (series) => series.style === "line" || series.style === "dashed";

/**
 * @param {Axis} axis
 * @param {object} labels
 */
function axisOptions(axis, labels) {
  const steps = axis.ticks.length - 1;
  /** @param {number | string} value */
  const formatter = (value) => {
    const tick =
      axis.ticks[Math.round(((Number(value) - axis.min) / (axis.max - axis.min)) * steps)] ?? "";
    return tick.length > 14 ? `${tick.slice(0, 5)}…${tick.slice(-8)}` : tick;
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
  const longest = Math.min(14, Math.max(...spec.x.ticks.map((tick) => tick.length)));
  const pitch = (width - 90) / (spec.x.ticks.length - 1);
  const angle = longest * 6.4 + 4 <= pitch ? 0 : pitch < 24 ? 65 : 45;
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
  const height = 24 + longest * 7 * Math.sin((angle * Math.PI) / 180);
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
  return { options, points, labels: [], legend };
}

/**
 * @param {PlateSpec} spec
 * @returns {Drawing}
 */
function heatMapDrawing(spec) {
  // ApexCharts draws its first series at the bottom.
  const rows = Array.from({ length: spec.rows }, (_, row) =>
    spec.spots.filter((_, i) => i % spec.rows === row),
  ).reverse();
  const options = {
    series: rows.map((spots, i) => ({
      name: rowLetter(spec.rows - 1 - i),
      data: spots.map((spot, column) => ({
        x: String(column + 1),
        y: spec.spots.indexOf(spot) + 1,
      })),
    })),
    plotOptions: {
      heatmap: {
        enableShades: false,
        radius: 3,
        colorScale: {
          ranges: spec.spots.map((spot, i) => ({
            from: i + 1,
            to: i + 1,
            color: spot.colour ?? "#88888822",
          })),
        },
      },
    },
    dataLabels: {
      enabled: spec.spots.some((spot) => spot.symbol || spot.toCheck),
      formatter: (/** @type {number} */ value) =>
        (spec.spots[value - 1].toCheck ? "!" : "") + spec.spots[value - 1].symbol,
    },
    xaxis: { overwriteCategories: [], labels: { show: false }, tooltip: { enabled: false } },
    yaxis: { show: false },
  };
  const points = rows.map((spots) =>
    spots.map((spot) => ({ tooltip: spot.tooltip, target: spot.well })),
  );
  // ApexCharts lays out the page for each label of its own, which takes most of its time.
  /** @type {(name: string, length: number, text: (i: number) => string) => HTMLElement} */
  const edge = (name, length, text) =>
    element("div", name, ...Array.from({ length }, (_, i) => element("span", "", text(i))));
  const labels = [
    edge("column-labels", spec.columns, (i) => String(i + 1)),
    edge("row-labels", spec.rows, rowLetter),
  ];
  return { options, points, labels, legend: plateLegend(spec) };
}

/** @typedef {{ rect: (width?: number, height?: number) => unknown }} Paper */

/**
 * ApexCharts makes each rectangle without a size, which makes its drawing library lay out the whole
 * page to find one: 96 times for a heat map.
 * @param {{ w: { globals: { dom: { Paper?: Paper } } } }} chart
 */
function skipMeasuring({
  w: {
    globals: { dom },
  },
}) {
  /** @type {Paper | undefined} */
  let paper;
  Object.defineProperty(dom, "Paper", {
    configurable: true,
    get: () => paper,
    set: (/** @type {Paper | undefined} */ made) => {
      paper = made;
      const rect = made?.rect.bind(made);
      if (made && rect) made.rect = (width = 0, height = 0) => rect(width, height);
    },
  });
}

/** A chart, drawn when it is in view and again when its size changes. Its properties are set by ApexChart.java. */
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
  /** @type {ApexCharts | undefined} */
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
    // Taking a chart apart is slow, and the next tab should not wait for it.
    const chart = this.#chart;
    setTimeout(() => chart?.destroy(), 600);
    this.#chart = undefined;
  }

  async #draw() {
    const { size } = this;
    if (!this.isConnected || this.getAttribute("drawn") === size) return;
    this.#chart?.destroy();
    /** @type {XySpec | PlateSpec} */
    const spec = JSON.parse(this.spec);
    const { options, points, labels, legend } =
      spec.kind === "xy" ? xyDrawing(spec, this.clientWidth) : heatMapDrawing(spec);

    const plot = element("div", "");
    const frame = Object.assign(
      element("div", `plot ${spec.kind}`, ...labels, element("div", "", plot)),
      {
        role: "img",
        ariaLabel: `Chart: ${spec.title}`,
      },
    );
    this.replaceChildren(frame, legend);
    /** @typedef {{ seriesIndex: number, dataPointIndex: number }} Where */
    /** @param {Where} where */
    const pointAt = (where) => points[where.seriesIndex]?.[where.dataPointIndex];
    /** @type {(event: Event, chart: unknown, where: Where) => void} */
    const dataPointSelection = (_event, _chart, where) => {
      const target = pointAt(where)?.target;
      if (target) this.dispatchEvent(new CustomEvent("chosen", { detail: target }));
    };
    /** @param {Where} where */
    const custom = (where) =>
      element(
        "div",
        "chart-tooltip",
        ...(pointAt(where)?.tooltip ?? []).map((line) => element("div", "", line)),
      ).outerHTML;
    this.#chart = new ApexCharts(plot, {
      dataLabels: { enabled: false },
      ...options,
      chart: {
        type: spec.kind === "xy" ? "line" : "heatmap",
        height: "100%",
        sparkline: { enabled: spec.kind === "plate" },
        parentHeightOffset: 0,
        fontFamily: "inherit",
        animations: { enabled: false },
        toolbar: { show: false },
        zoom: { enabled: false },
        redrawOnParentResize: false,
        redrawOnWindowResize: false,
        events: { dataPointSelection, beforeMount: skipMeasuring },
      },
      legend: { show: false },
      states: { active: { filter: { type: "none" } } },
      tooltip: { shared: false, intersect: true, custom },
    });
    await this.#chart.render();
    this.setAttribute("drawn", size);
  }
}
customElements.define("wellread-chart", WellreadChart);
