const SETTLING_MS = 70;
const CLOSE = 0.002;

/** Lets the vertices of the sides view travel to a new x, so that the eye can follow a flip. */
export class Glide {
  /** @type {Float64Array | null} */ #stand = null;
  #request = 0;
  #paint;

  /** @param {(view: View) => void} paint */
  constructor(paint) {
    this.#paint = paint;
  }

  /** @param {View} view @param {boolean} gently */
  show(view, gently) {
    cancelAnimationFrame(this.#request);
    if (!gently || view.still || matchMedia("(prefers-reduced-motion: reduce)").matches) {
      this.#stand = null;
      this.#paint(view);
      return;
    }
    const { stand: x = view.x, ceiling } = view;
    /** @param {number} elapsed */
    const advance = (elapsed) => {
      const left = Math.exp(-elapsed / SETTLING_MS);
      const stand = (this.#stand ?? Float64Array.from(x)).map((at, v) =>
        Math.min(x[v] + (at - x[v]) * left, ceiling ?? 1),
      );
      const arrived = stand.every((at, v) => Math.abs(at - x[v]) < CLOSE);
      this.#stand = stand;
      this.#paint(arrived ? view : { ...view, stand });
      const began = performance.now();
      if (!arrived)
        this.#request = requestAnimationFrame(() =>
          advance(Math.max(performance.now() - began, 16)),
        );
    };
    advance(16);
  }
}
