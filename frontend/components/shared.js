// biome-ignore-all lint/correctness/noUnusedVariables: the other scripts use these as globals

/**
 * An element whose children are nodes or text, never markup.
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

/**
 * @template {HTMLElement} T
 * @param {T} well
 * @param {Paint} paint
 */
function paintWell(well, paint) {
  well.textContent = paint.symbol;
  well.style.background = paint.colour ?? "";
  well.style.color = paint.ink ?? "";
  well.classList.toggle("filled", paint.colour !== null);
  return well;
}

/** @param {PlateSpec} spec */
function plateLegend(spec) {
  const legend = element("div", "legend");
  if (spec.scale) {
    const bar = element("span", "colour-bar");
    bar.style.background = `linear-gradient(to right, ${spec.scale.colours.join(", ")})`;
    legend.append(
      element("span", "", spec.scale.low, bar, spec.scale.high),
      element("span", "", spec.scale.label),
    );
  }
  for (const key of spec.keys) {
    legend.append(element("span", "", paintWell(element("span", "well"), key), key.label));
  }
  if (spec.spots.some((spot) => spot.toCheck))
    legend.append(element("span", "", element("span", "check-mark", "!"), "To check"));
  if (spec.spots.some((spot) => spot.excluded))
    legend.append(element("span", "", element("span", "well left-out"), "Excluded"));
  return legend;
}

/** @param {number} row counted from 0 */
function rowLetter(row) {
  return String.fromCharCode(65 + row);
}

/**
 * Whether a click was on, or inside, an element with this attribute.
 * @param {Event} event
 * @param {string} attribute
 */
function clickedOn(event, attribute) {
  return event.target instanceof Element && event.target.closest(`[${attribute}]`) !== null;
}

/**
 * The rows and columns by which each arrow key moves.
 * @type {Record<string, [number, number]>}
 */
const ARROW_STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * Shows a message above the page, and above any dialog.
 * @param {HTMLElement} message
 */
function float(message) {
  // A click on it must not count as one outside the dialog, which would close that.
  message.addEventListener("click", (event) => event.stopPropagation());
  document.body.append(message);
}

/** @param {string[]} lines */
function chartTooltip(lines) {
  return element("div", "chart-tooltip", ...lines.map((line) => element("div", "", line)));
}

/**
 * Has the browser ask before the page is left. Chromium before 119 needs the return value.
 * @param {BeforeUnloadEvent} event
 */
function askBeforeLeaving(event) {
  event.preventDefault();
  event.returnValue = true;
}
