/** Asks the server for work that may have to wait, and reports when it is done. See Waiting.java. */
class WellreadWaiting extends HTMLElement {
  async connectedCallback() {
    await fetch(this.getAttribute("target") ?? "", { method: "POST" }).catch(() => null);
    this.dispatchEvent(new CustomEvent("finished"));
  }
}

customElements.define("wellread-waiting", WellreadWaiting);
