/** Shows 16-bit grey values with adjustable contrast and zoom. GreyPixels.java gives their layout. */
class WellreadImage extends HTMLElement {
  async connectedCallback() {
    this.replaceChildren(element("p", "empty", "Reading the image…"));
    const response = await fetch(this.getAttribute("source") ?? "").catch(() => null);
    if (!response?.ok) {
      const reason =
        response?.status === 503
          ? (await response.text()).split("\n")[0]
          : "The image could not be fetched. Reload the page.";
      this.replaceChildren(element("p", "empty", reason));
      return;
    }
    const numbers = new Uint16Array(await response.arrayBuffer());
    this.#show(numbers[0], numbers[1], numbers.subarray(2));
  }

  /**
   * The values at these shares of the pixels, dimmest first.
   * @param {Uint16Array} pixels
   * @param {number[]} shares
   */
  static quantiles(pixels, shares) {
    const counts = new Uint32Array(65536);
    for (let i = 0; i < pixels.length; i++) counts[pixels[i]]++;
    return shares.map((share) => {
      let seen = 0;
      return counts.findIndex((count) => {
        seen += count;
        return seen >= share * pixels.length;
      });
    });
  }

  /**
   * @param {number} width
   * @param {number} height
   * @param {Uint16Array} pixels
   */
  #show(width, height, pixels) {
    // Spots cover little of a plate, so only the very brightest pixels are clipped.
    const [dim, bright, brightest] = WellreadImage.quantiles(pixels, [0.005, 0.999, 1]);
    const canvas = Object.assign(element("canvas", ""), {
      width,
      height,
      role: "img",
      ariaLabel: "Image of the plate",
    });
    const view = Object.assign(element("div", "image-view", canvas), { tabIndex: 0 });
    const image = new ImageData(width, height);
    const colours = new Uint32Array(image.data.buffer);
    const controls = element("div", "toolbar");
    /** @type {(name: string, min: number, max: number) => { input: HTMLInputElement, output: HTMLElement }} */
    const slider = (name, min, max) => {
      const input = Object.assign(element("input", ""), {
        type: "range",
        min,
        max,
        value: min,
        ariaLabel: name,
      });
      const output = element("span", "reading");
      controls.append(element("label", "", name, input, output));
      return { input, output };
    };
    const black = slider("Black", 0, brightest);
    const white = slider("White", 1, Math.max(1, brightest));
    const zoom = slider("Zoom", 1, 16);

    const paint = () => {
      const low = black.input.valueAsNumber;
      const span = Math.max(1, white.input.valueAsNumber - low);
      const table = Uint32Array.from(
        { length: brightest + 1 },
        (_, value) =>
          0xff000000 + 0x010101 * Math.round(255 * Math.min(1, Math.max(0, (value - low) / span))),
      );
      for (let i = 0; i < pixels.length; i++) colours[i] = table[pixels[i]];
      canvas.getContext("2d")?.putImageData(image, 0, 0);
      for (const { input, output } of [black, white]) output.textContent = input.value;
    };
    const automatic = () => {
      black.input.valueAsNumber = dim;
      white.input.valueAsNumber = bright;
      paint();
    };
    const resize = () => {
      const middleX = (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth;
      const middleY = (view.scrollTop + view.clientHeight / 2) / view.scrollHeight;
      canvas.style.width = `${Math.floor(zoom.input.valueAsNumber * Math.min(view.offsetWidth, (view.offsetHeight * width) / height))}px`;
      view.scrollTo(
        middleX * view.scrollWidth - view.clientWidth / 2,
        middleY * view.scrollHeight - view.clientHeight / 2,
      );
      zoom.output.textContent = `${zoom.input.value}×`;
    };
    black.input.oninput = paint;
    white.input.oninput = paint;
    zoom.input.oninput = resize;
    controls.append(
      Object.assign(element("button", "link", "Automatic contrast"), { onclick: automatic }),
    );
    this.replaceChildren(controls, view);
    automatic();
    resize();
  }
}
customElements.define("wellread-image", WellreadImage);
