/** Keeps the address, warns before work is lost to leaving or to an idle session, and clears the page after that. See PageLink.java. */
class WellreadPage extends HTMLElement {
  /** All tabs of a browser share one session, and so one time of the last request. */
  static LAST_REQUEST = "wellread-last-request";
  static LONGEST_WARNING = 300;

  idleSeconds = 0;
  hasPlate = false;

  #text = element("span", "");
  #warning = element("div", "message warning floating", this.#text);
  #timer = 0;
  #listening = new AbortController();
  #requests = new PerformanceObserver((list) => {
    if (list.getEntries().some((entry) => entry.name.includes("v-r=uidl"))) this.#heard();
  });

  connectedCallback() {
    const stay = element("button", "link", "Keep it open");
    stay.onclick = () => this.dispatchEvent(new CustomEvent("stay"));
    this.#warning.replaceChildren(this.#text, stay);
    this.#warning.role = "alert";
    this.#heard();
    this.#requests.observe({ type: "resource" });
    this.#timer = setInterval(() => this.#check(), 1000);
    this.#listening = new AbortController();
    addEventListener(
      "beforeunload",
      (event) => {
        if (document.querySelector(".unsaved") && this.#secondsLeft() > 0) askBeforeLeaving(event);
      },
      { signal: this.#listening.signal },
    );
  }

  disconnectedCallback() {
    clearInterval(this.#timer);
    this.#requests.disconnect();
    this.#listening.abort();
    this.#warning.remove();
  }

  /**
   * @param {string} query
   * @param {boolean} newEntry
   */
  show(query, newEntry) {
    history[newEntry ? "pushState" : "replaceState"](history.state, "", location.pathname + query);
    restoreFocus();
  }

  #heard() {
    localStorage.setItem(WellreadPage.LAST_REQUEST, String(Date.now()));
    this.#check();
  }

  #secondsLeft() {
    const last = Number(localStorage.getItem(WellreadPage.LAST_REQUEST));
    return this.idleSeconds > 0 ? this.idleSeconds - (Date.now() - last) / 1000 : Infinity;
  }

  #check() {
    const left = this.#secondsLeft();
    const signedIn = document.querySelector("a[href='signing-out.html']");
    // A reload would sign the user in again, and open a kept study again.
    if (left <= 0 && (this.hasPlate || signedIn)) {
      return location.replace(`session-ended.html${signedIn ? "#signed-in" : ""}`);
    }
    const due =
      this.hasPlate &&
      left > 0 &&
      left < Math.min(WellreadPage.LONGEST_WARNING, this.idleSeconds / 2);
    document.title = due ? "Closing soon · Wellread" : "Wellread";
    if (!due) return this.#warning.remove();
    const minutes = Math.ceil(left / 60);
    const when = minutes > 1 ? `${minutes} minutes` : "a minute";
    const loss = document.querySelector(".unsaved") ? ", and your unsaved work will be lost" : "";
    const text = `Nothing has happened here for a while. Your plates will be closed within ${when}${loss}.`;
    if (this.#text.textContent !== text) this.#text.textContent = text;
    if (!this.#warning.isConnected) float(this.#warning);
  }
}

customElements.define("wellread-page", WellreadPage);
