// What a keyboard user needs of the whole page: Undo, Enter in dialogs, single keys, and a focus that survives a redrawing.

/** The element that last had the focus outside a dialog, described so that its successor can be found. */
const lastFocus = { signature: "", tab: "", inReviewBox: false };

const FOCUSABLE =
  "button, a, input, vaadin-button, vaadin-select-value-button, [data-well], [tabindex='0']";

/** @param {Element} node */
function signatureOf(node) {
  const label = node.closest("[has-label]")?.querySelector("label")?.textContent;
  const name = node.getAttribute("data-well") ?? label ?? node.ariaLabel ?? node.textContent;
  // A sheet remembers its own cell.
  return node.closest("wellread-sheet")
    ? "sheet"
    : `${node.tagName} ${name?.replace(/ \(\d+\)| changes/, "")}`;
}

function shownTab() {
  return document.querySelector("[data-tab]")?.getAttribute("data-tab") ?? "";
}

function openDialog() {
  return [...document.querySelectorAll("vaadin-dialog-overlay[opened]")].at(-1);
}

/** Where the focused element has been drawn away: its successor, what the tab points at, or the tab's start. */
function restoreFocus() {
  requestAnimationFrame(() => {
    const dialog = openDialog();
    if (
      !lastFocus.signature ||
      ![document.body, null].includes(/** @type {HTMLElement} */ (document.activeElement))
    )
      return;
    if (dialog) return /** @type {HTMLElement | null} */ (dialog.querySelector(FOCUSABLE))?.focus();
    // In a review, the next key is a decision, and must not be typed into the box that was used last.
    const successor =
      lastFocus.tab === shownTab() &&
      !lastFocus.inReviewBox &&
      [...document.querySelectorAll(`.shell :is(${FOCUSABLE}):not([disabled])`)].find(
        (node) => signatureOf(node) === lastFocus.signature,
      );
    const target =
      successor ||
      document.querySelector("main :is(.well[aria-selected=true], [aria-pressed=true])") ||
      document.querySelector("main > *");
    if (!(target instanceof HTMLElement)) return;
    if (target.matches("main > *")) target.tabIndex = -1;
    target.focus({ preventScroll: !successor });
  });
}

document.addEventListener("focusin", ({ target }) => {
  if (target instanceof Element && target.closest(".shell")) {
    const inReviewBox = target.matches(".review input");
    Object.assign(lastFocus, { signature: signatureOf(target), tab: shownTab(), inReviewBox });
  }
});

// A dialog leaves the page only after its closing animation, and takes the focus with it.
new MutationObserver(restoreFocus).observe(document.body, { childList: true });

document.addEventListener("keydown", (event) => {
  const field = event.target instanceof HTMLInputElement ? event.target : undefined;
  const dialog = openDialog();
  if (dialog) {
    const button = dialog.querySelector("[data-default]");
    // The field must first send what was typed, which it does after this event.
    if (event.key === "Enter" && field && button instanceof HTMLElement)
      setTimeout(() => button.click());
    return;
  }
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || field?.type === "text")
    return;
  event.preventDefault();
  const step = key === "z" && !event.shiftKey ? "Undo" : "Redo";
  /** @type {HTMLElement | null} */ (document.querySelector(`[data-step=${step}]`))?.click();
});

// A button with a key of its own. A key that is held down must not decide on steps that nobody saw.
document.addEventListener("keydown", (event) => {
  const { target } = event;
  if (openDialog() || event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  if (target instanceof HTMLInputElement && target.type === "text") {
    // Enter or Escape ends the typing, so that the keys work again.
    if (["Enter", "Escape"].includes(event.key) && target.closest(".review")) {
      event.preventDefault();
      target.blur();
      restoreFocus();
    }
    return;
  }
  const key = event.key.toUpperCase();
  const button = /^[A-Z1-9]$/.test(key) && document.querySelector(`[aria-keyshortcuts="${key}"]`);
  if (!(button instanceof HTMLElement)) return;
  // In a list of reasons, the letter would also pick the entry that starts with it.
  event.preventDefault();
  button.click();
});

// The second click of a double click would land on whatever has taken the first one's place.
document.addEventListener(
  "click",
  (event) => {
    const once =
      event.target instanceof Element &&
      event.target.closest("[data-once], td.action, .message .link");
    if (event.detail > 1 && once) event.stopPropagation();
  },
  { capture: true },
);
