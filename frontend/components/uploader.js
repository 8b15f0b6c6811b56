/** Sends dropped or chosen files and folders one after another, with their progress. See Uploader.java. */
class WellreadUploader extends HTMLElement {
  static ACCEPTED = 200;
  static REFUSED = 409;
  static CANCELLED = -1;
  static BROKEN = 0;

  mostListed = 0;

  #files = Object.assign(element("input", "files"), { type: "file", multiple: true, hidden: true });
  #folder = Object.assign(element("input", "folder"), {
    type: "file",
    webkitdirectory: true,
    hidden: true,
  });
  #list = element("ul", "uploads");
  #queue = Promise.resolve();
  #pending = 0;
  #listening = new AbortController();

  connectedCallback() {
    this.#files.onchange = () => {
      for (const file of this.#take(this.#files)) this.#addFile(file);
    };
    this.#folder.onchange = () => {
      const files = this.#take(this.#folder);
      if (files.length > 0) this.#addFolder(files[0].path.split("/")[0], async () => files);
    };
    this.#list.ariaLabel = "Uploads";
    this.replaceChildren(this.#files, this.#folder, this.#list);

    this.#listening = new AbortController();
    const { signal } = this.#listening;
    document.addEventListener(
      "click",
      (event) => {
        if (clickedOn(event, "data-pick-files=folder")) this.#folder.click();
        else if (clickedOn(event, "data-pick-files")) this.#files.click();
      },
      { signal },
    );
    addEventListener("beforeunload", (event) => this.#pending > 0 && askBeforeLeaving(event), {
      signal,
    });
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      document.addEventListener(type, (event) => this.#onDrag(event), { signal });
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

  /** @param {HTMLInputElement} input */
  #take(input) {
    const files = [...(input.files ?? [])].map(chosenFile);
    input.value = "";
    return files;
  }

  /** @param {DragEvent} event */
  #onDrag(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", event.type === "dragover");
    if (event.type !== "drop") return;
    for (const item of event.dataTransfer.items) {
      const entry = item.webkitGetAsEntry();
      const file = item.getAsFile();
      if (entry?.isDirectory) {
        this.#addFolder(entry.name, () =>
          listFolder(/** @type {FileSystemDirectoryEntry} */ (entry), this.mostListed),
        );
      } else if (file) {
        this.#addFile(chosenFile(file));
      }
    }
  }

  /** @param {Dropped} file */
  #addFile(file) {
    this.#enqueue(file.path, (cancelled, show) => this.#send(file, cancelled, show));
  }

  /**
   * The server says which of the folder's files it wants.
   * @param {string} name
   * @param {() => Promise<Dropped[]>} list
   */
  #addFolder(name, list) {
    this.#enqueue(name, async (cancelled, show) => {
      const files = (await list()).sort((one, other) => (one.path < other.path ? -1 : 1));
      const body = files.map((file) => encodeURIComponent(file.path)).join("\n");
      const answer = await this.#post("list", name, { body, cancelled });
      if (answer.status !== WellreadUploader.ACCEPTED) return this.#fail(name, answer.status);
      /** @type {number[]} */
      const wanted = JSON.parse(answer.text);
      for (const [done, index] of wanted.entries()) {
        if (cancelled.aborted) return this.#fail(name, WellreadUploader.CANCELLED);
        await this.#send(files[index], cancelled, (share) => show((done + share) / wanted.length));
      }
    });
  }

  /**
   * @param {string} name
   * @param {(cancelled: AbortSignal, show: (share: number) => void) => Promise<void>} send
   */
  #enqueue(name, send) {
    const progress = Object.assign(element("progress", ""), {
      value: 0,
      ariaLabel: `Upload of ${name}`,
    });
    const state = element("span", "hint", "Waiting");
    const cancel = element("button", "link", "Cancel");
    const cancelled = new AbortController();
    const row = element("li", "", element("span", "name", name), progress, state, cancel);
    cancel.onclick = () => {
      cancelled.abort();
      row.hidden = true;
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
      await send(cancelled.signal, show).catch(() => this.#fail(name, WellreadUploader.BROKEN));

      if (--this.#pending === 0) this.dispatchEvent(new CustomEvent("finished"));
      row.remove();
    });
  }

  /**
   * @param {Dropped} dropped
   * @param {AbortSignal} cancelled
   * @param {(share: number) => void} show
   */
  async #send({ path, open }, cancelled, show) {
    const file = await open().catch(() => null);
    if (!file) return this.#fail(path, WellreadUploader.BROKEN);
    let { status } = await this.#post("announce", path, { size: file.size, cancelled });
    if (status === WellreadUploader.ACCEPTED)
      ({ status } = await this.#post("file", path, { body: file, cancelled, show }));
    if (status !== WellreadUploader.ACCEPTED && status !== WellreadUploader.REFUSED)
      this.#fail(path, status);
  }

  /**
   * @param {string} name
   * @param {number} status
   */
  #fail(name, status) {
    this.dispatchEvent(new CustomEvent("failed", { detail: { name, status } }));
  }

  /**
   * @param {"list" | "announce" | "file" } step
   * @param {string} name
   * @param {{ body?: File | string, size?: number, cancelled?: AbortSignal, show?: (share: number) => void }} parts
   * @returns {Promise<{ status: number, text: string }>}
   */
  #post(step, name, { body, size, cancelled, show }) {
    return new Promise((resolve) => {
      if (cancelled?.aborted) return resolve({ status: WellreadUploader.CANCELLED, text: "" });
      const request = new XMLHttpRequest();
      request.open("POST", this.getAttribute("target") ?? "");
      request.setRequestHeader("Content-Type", "application/octet-stream");
      request.setRequestHeader("X-Step", step);
      request.setRequestHeader("X-File-Name", encodeURIComponent(name));
      if (size !== undefined) request.setRequestHeader("X-File-Size", String(size));
      if (show)
        request.upload.onprogress = (sent) => show(sent.total ? sent.loaded / sent.total : 1);
      request.onloadend = () =>
        resolve({
          status: cancelled?.aborted ? WellreadUploader.CANCELLED : request.status,
          text: request.responseText,
        });
      if (cancelled) cancelled.onabort = () => request.abort();
      request.send(body);
    });
  }
}

customElements.define("wellread-uploader", WellreadUploader);
