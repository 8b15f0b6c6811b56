// biome-ignore-all lint/correctness/noUnusedVariables: image.js uses this as a global

/** 16-bit grey values on a canvas, with the controls for their contrast. Pixels.java gives their layout. */
class ImagePicture {
  canvas = element("canvas", "");
  controls = element("div", "actions");
  #pixels;
  #black;
  #white;
  #log = Object.assign(element("input", ""), { type: "checkbox", checked: true });
  #brightest;

  /** @param {Uint16Array} numbers */
  constructor(numbers) {
    const [width, height, scale] = numbers;
    /** The size of the original, in its pixels. */
    this.size = { x: width * scale, y: height * scale };
    this.#pixels = numbers.subarray(3);
    Object.assign(this.canvas, { width, height, role: "img", ariaLabel: "Image of the plate" });
    // Spots cover little of a plate, so only the very brightest pixels are clipped.
    const [dim, bright, brightest] = this.#quantiles([0.05, 0.999, 1]);
    this.#brightest = brightest;
    this.#black = this.#slider("Black", dim);
    this.#white = this.#slider("White", bright);
    this.#log.onchange = () => this.#paint();
    const automatic = () => {
      this.#black.valueAsNumber = dim;
      this.#white.valueAsNumber = bright;
      this.#paint();
    };
    this.controls.append(
      element("label", "", this.#log, "Log scale"),
      Object.assign(element("button", "link", "Automatic contrast"), { onclick: automatic }),
    );
    this.#paint();
  }

  /**
   * The values at these shares of the pixels, dimmest first.
   * @param {number[]} shares
   */
  #quantiles(shares) {
    const counts = new Uint32Array(65536);
    for (const value of this.#pixels) counts[value]++;
    return shares.map((share) => {
      let seen = 0;
      return counts.findIndex((count) => {
        seen += count;
        return seen >= share * this.#pixels.length;
      });
    });
  }

  /**
   * @param {string} name
   * @param {number} value
   */
  #slider(name, value) {
    const input = Object.assign(element("input", ""), {
      type: "range",
      min: 0,
      max: this.#brightest,
      value,
      ariaLabel: name,
    });
    input.oninput = () => this.#paint();
    this.controls.append(element("label", "", name, input));
    return input;
  }

  #paint() {
    const low = this.#black.valueAsNumber;
    const span = Math.max(1, this.#white.valueAsNumber - low);
    const table = Uint32Array.from({ length: this.#brightest + 1 }, (_, value) => {
      const share = Math.min(1, Math.max(0, (value - low) / span));
      const grey = this.#log.checked ? Math.log1p(255 * share) / Math.log(256) : share;
      return 0xff000000 + 0x010101 * Math.round(255 * grey);
    });
    const image = new ImageData(this.canvas.width, this.canvas.height);
    const colours = new Uint32Array(image.data.buffer);
    for (let i = 0; i < colours.length; i++) colours[i] = table[this.#pixels[i]];
    this.canvas.getContext("2d")?.putImageData(image, 0, 0);
    for (const input of [this.#black, this.#white]) input.title = input.value;
  }
}
