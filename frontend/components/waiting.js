/** Asks the server for work that may have to wait, and reports when that request has ended. See Waiting.java. */
class WellreadWaiting extends HTMLElement {
  /** How long to pause after a request that broke off, before the server hears of it and may have it sent again. */
  static PAUSE = 1000;

  connectedCallback() {
    this.ask();
  }

  async ask() {
    const answer = await fetch(this.getAttribute("target") ?? "", { method: "POST" }).catch(
      () => null,
    );
    if (!answer?.ok) {
      // Only the server knows whether the work was done, and it says so once it can be reached.
      this.classList.add("unanswered");
      await new Promise((resume) => setTimeout(resume, WellreadWaiting.PAUSE));
    }
    this.dispatchEvent(new CustomEvent("finished"));
  }
}

customElements.define("wellread-waiting", WellreadWaiting);
