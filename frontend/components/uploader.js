/** Sends dropped or chosen files one after another, each with its progress. See Uploader.java. */
class WellreadUploader extends HTMLElement {
  static ACCEPTED = 204;
  static REFUSED = 409;
  static CANCELLED = -1;

  #input = element("input", "");
  #list = element("ul", "uploads");
  #queue = Promise.resolve();
  #pending = 0;
  #downloading = false;
  #listening = new AbortController();

  connectedCallback() {
    Object.assign(this.#input, { type: "file", multiple: true, hidden: true });
    this.#input.onchange = () => {
      this.#add(this.#input.files);
      this.#input.value = "";
    };
    this.#list.ariaLabel = "Uploads";
    this.replaceChildren(this.#input, this.#list);
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    document.addEventListener(
      "click",
      (event) => {
        if (clickedOn(event, "data-pick-files")) this.#input.click();
        // A download starts as a navigation, but does not leave the page.
        this.#downloading = clickedOn(event, "router-ignore");
      },
      { signal },
    );
    addEventListener(
      "beforeunload",
      (event) => {
        if (this.#pending > 0 && !this.#downloading) event.preventDefault();
        this.#downloading = false;
      },
      { signal },
    );
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      document.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          document.body.classList.toggle("dragging", type === "dragover");
          if (type === "drop") this.#add(event.dataTransfer.files);
        },
        { signal },
      );
    }
  }

  disconnectedCallback() {
    this.#listening.abort();
  }

  cancelAll() {
    for (const cancel of this.#list.querySelectorAll("button:not([hidden])")) {
      cancel.dispatchEvent(new Event("click"));
    }
  }

  /** @param {FileList | null} files */
  #add(files) {
    for (const file of files ?? []) {
      const progress = element("progress", "");
      Object.assign(progress, { value: 0, ariaLabel: `Upload of ${file.name}` });
      const state = element("span", "hint", "Waiting");
      const cancel = element("button", "link", "Cancel");
      const cancelled = new AbortController();
      const row = element("li", "", element("span", "name", file.name), progress, state, cancel);
      cancel.onclick = () => {
        cancelled.abort();
        row.remove();
      };
      this.#list.append(row);
      this.#pending++;
      /** @param {number} share */
      const show = (share) => {
        progress.value = share;
        state.textContent = share < 1 ? `${Math.floor(share * 100)}%` : "Reading";
        cancel.hidden = share >= 1;
        if (share >= 1) performance.mark("upload-finished");
      };
      this.#queue = this.#queue.then(async () => {
        let status = await this.#post(file, false, cancelled.signal, show);
        if (status === WellreadUploader.ACCEPTED)
          status = await this.#post(file, true, cancelled.signal, show);
        if (status !== WellreadUploader.ACCEPTED && status !== WellreadUploader.REFUSED) {
          this.dispatchEvent(new CustomEvent("failed", { detail: { name: file.name, status } }));
        }
        row.remove();
        if (--this.#pending === 0) this.dispatchEvent(new CustomEvent("finished"));
      });
    }
  }

  /**
   * @param {File} file
   * @param {boolean} withBytes false to announce the file only
   * @param {AbortSignal} cancelled
   * @param {(share: number) => void} show
   * @returns {Promise<number>} the HTTP status; 0 if there was no answer
   */
  #post(file, withBytes, cancelled, show) {
    return new Promise((resolve) => {
      if (cancelled.aborted) return resolve(WellreadUploader.CANCELLED);
      const request = new XMLHttpRequest();
      request.open("POST", this.getAttribute("target") ?? "");
      request.setRequestHeader("Content-Type", "application/octet-stream");
      request.setRequestHeader("X-File-Name", encodeURIComponent(file.name));
      if (withBytes) {
        request.upload.onprogress = (sent) => show(sent.loaded / sent.total);
      } else {
        request.setRequestHeader("X-File-Size", String(file.size));
      }
      request.onloadend = () =>
        resolve(cancelled.aborted ? WellreadUploader.CANCELLED : request.status);
      cancelled.onabort = () => request.abort();
      request.send(withBytes ? file : null);
    });
  }
}
customElements.define("wellread-uploader", WellreadUploader);
