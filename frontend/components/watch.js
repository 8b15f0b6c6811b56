/**
 * Asks every few seconds whether somebody else has done anything to the kept study. See Watch.java.
 * Vaadin's own polling would count as activity, and no session would ever be idle.
 */
class WellreadWatch extends HTMLElement {
  static CHANGED = 205;
  static WITHDRAWN = 410;
  #timer = 0;

  connectedCallback() {
    this.#timer = setInterval(() => this.#ask(), 3000);
  }

  disconnectedCallback() {
    clearInterval(this.#timer);
  }

  async #ask() {
    const target = this.getAttribute("target") ?? "";
    const answer = await fetch(target, { method: "POST" }).catch(() => null);
    // The news waits for an open dialog, so that what has been typed there is not refused.
    const changed =
      answer?.status === WellreadWatch.CHANGED && !document.querySelector("vaadin-dialog-overlay");
    if (changed || answer?.status === WellreadWatch.WITHDRAWN)
      this.dispatchEvent(new CustomEvent("changed"));
  }
}

customElements.define("wellread-watch", WellreadWatch);
