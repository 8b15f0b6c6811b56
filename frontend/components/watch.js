/**
 * Asks every few seconds whether the page is still up to date, and its session still there. See Watch.java.
 * Vaadin's own polling would count as activity, and no session would ever be idle.
 */
class WellreadWatch extends HTMLElement {
  /** Somebody else has taken the kept study over, or changed it. */
  static NEWS = 202;
  /** The state has changed, as when a save has ended. */
  static CHANGED = 205;
  static NO_SESSION = [401, 403, 404];

  #timer = 0;
  #asking = false;
  #askAgain = false;
  #listening = new AbortController();
  #note = element(
    "div",
    "message warning floating",
    "Somebody else is working on this study now. You can finish here: your change stays on this page, and you can then add it to theirs.",
  );

  connectedCallback() {
    this.#note.role = "alert";
    this.#timer = setInterval(() => this.ask(), 3000);
    this.#listening = new AbortController();
    // A browser slows the timers of a tab that is not in view.
    document.addEventListener("visibilitychange", () => document.hidden || this.ask(), {
      signal: this.#listening.signal,
    });
  }

  disconnectedCallback() {
    clearInterval(this.#timer);
    this.#listening.abort();
    this.#note.remove();
  }

  async ask() {
    this.#askAgain = this.#asking;
    if (this.#asking) return;
    this.#asking = true;
    const sent = performance.now();
    const answer = await fetch(this.getAttribute("target") ?? "", { method: "POST" }).catch(
      () => null,
    );
    this.#asking = false;
    if (answer && this.isConnected) this.#hear(answer.status, sent);
    if (this.#askAgain) this.ask();
  }

  /**
   * @param {number} status
   * @param {number} sent
   */
  #hear(status, sent) {
    const page = /** @type {WellreadPage | null} */ (document.querySelector("wellread-page"));
    if (WellreadWatch.NO_SESSION.includes(status)) return page?.sessionLost();
    if (status < 300) page?.sessionAliveAt(sent);
    // The news waits for an open dialog, so that what has been typed there is not refused.
    const inDialog = document.querySelector("vaadin-dialog-overlay") !== null;
    const hasNews = status === WellreadWatch.NEWS;
    const editable = document.querySelector("[data-editable]") !== null;
    if (!hasNews || !inDialog || !editable) this.#note.remove();
    else if (!this.#note.isConnected) float(this.#note);
    if (status === WellreadWatch.CHANGED || (hasNews && !inDialog))
      this.dispatchEvent(new CustomEvent("changed", { detail: inDialog ? "dialog" : "page" }));
  }
}

customElements.define("wellread-watch", WellreadWatch);
