/**
 * Keeps the address, and keeps the page honest about its session: it warns before work is lost to leaving or
 * to an idle session, clears itself after that or a sign-out, and loads again where the session has been lost.
 * See PageLink.java.
 */
class WellreadPage extends HTMLElement {
  /** All tabs of a browser share one session, and so one time of the last request. */
  static LAST_REQUEST = "wellread-last-request";
  static LONGEST_WARNING = 300;
  /** What this tab showed when it was last left. See LostSession.java. */
  static LEFT = "wellread-left";
  /** The server ends an idle session a moment before the page expects it. */
  static IDLE_SLACK = 10;

  idleSeconds = 0;
  hasStudy = false;
  session = "";
  savedStep = 0;
  unsaved = "";

  /** The last click, until the server is known to have had it. */
  #click = { on: "", at: 0 };
  #hadDialog = false;
  #leaving = false;
  #signOuts = new BroadcastChannel("wellread-sign-out");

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
    const { signal } = this.#listening;
    addEventListener(
      "beforeunload",
      (event) => {
        if (document.querySelector(".unsaved") && !this.#leaving) askBeforeLeaving(event);
      },
      { signal },
    );
    addEventListener("pagehide", () => this.#remember(), { signal });
    document.addEventListener("click", (event) => this.#noteClick(event), {
      signal,
      capture: true,
    });
    this.#signOuts.onmessage = () => this.#leaveFor("signed-out.html");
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
    this.#resume();
    this.#click = { on: "", at: 0 };
    history[newEntry ? "pushState" : "replaceState"](history.state, "", location.pathname + query);
    restoreFocus();
  }

  /** @param {MouseEvent} event */
  #noteClick(event) {
    const target = event.target instanceof Element ? event.target : null;
    // See sign-out.js.
    if (target?.closest("a[href='signing-out.html']")) {
      sessionStorage.setItem("wellread-signing-out", String(Date.now()));
    }
    const control = target?.closest("button, vaadin-button, vaadin-select-item, td.action");
    if (control) {
      const on = control.ariaLabel ?? control.textContent ?? "";
      this.#click = { on: on.trim(), at: performance.now() };
    }
  }

  /** @param {number} time when the request was sent that the session has answered */
  sessionAliveAt(time) {
    if (this.#click.at < time) this.#click = { on: "", at: 0 };
  }

  /** Nothing of a session that has gone may stay on the screen. A tab that is not in view loads again once it is. */
  sessionLost() {
    if (this.#leaving || this.#endIfIdle(WellreadPage.IDLE_SLACK)) return;
    this.#hadDialog = document.querySelector("vaadin-dialog-overlay") !== null;
    this.#leaving = true;
    document.body.style.display = "none";
    if (!document.hidden) location.reload();
    document.addEventListener("visibilitychange", () => location.reload(), { once: true });
  }

  /** @param {string} address of a page that shows nothing of the session */
  #leaveFor(address) {
    this.#leaving = true;
    this.hasStudy = false;
    document.body.style.display = "none";
    location.replace(address);
  }

  #remember() {
    if (!this.hasStudy) return;
    const dialog = this.#hadDialog || document.querySelector("vaadin-dialog-overlay") !== null;
    const left = {
      session: this.session,
      step: this.savedStep,
      unsaved: this.unsaved,
      click: this.#click.on,
      dialog: dialog ? "open" : "none",
      study: studyIn(location.search),
    };
    sessionStorage.setItem(WellreadPage.LEFT, JSON.stringify(left));
  }

  /** Tells the server what the page before this one knew, if that was on the same study in another session. */
  #resume() {
    const left = JSON.parse(sessionStorage.getItem(WellreadPage.LEFT) ?? "null");
    sessionStorage.removeItem(WellreadPage.LEFT);
    if (left && left.session !== this.session && left.study === studyIn(location.search))
      this.dispatchEvent(new CustomEvent("resumed", { detail: left }));
  }

  /**
   * A reload would sign the user in again, and open a kept study again.
   * @param {number} slack in seconds
   */
  #endIfIdle(slack) {
    const signedIn = document.querySelector("a[href='signing-out.html']") !== null;
    const ended = this.#secondsLeft() <= slack && (this.hasStudy || signedIn);
    if (ended) this.#leaveFor(`session-ended.html${signedIn ? "#signed-in" : ""}`);
    return ended;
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
    if (this.#leaving || this.#endIfIdle(0)) return;
    const left = this.#secondsLeft();
    const due =
      this.hasStudy &&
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

/** @param {string} query */
function studyIn(query) {
  const parameters = new URLSearchParams(query);
  return parameters.get("study") ?? parameters.get("open");
}

customElements.define("wellread-page", WellreadPage);
