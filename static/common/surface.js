import { clamp, el, put } from "./dom.js";
import { onThemeChange, readPalette } from "./palette.js";
import { canvasPen, contextOf, PAINTERS } from "./pen.js";

const UNPAINTED = Symbol("unpainted");

/** Shows a figure on a stack of canvases, and paints again only the layers that changed. */
export class Surface {
  /** @type {Figure | null} */ #figure = null;
  /** @type {View | null} */ #view = null;
  /** @type {{ context: CanvasRenderingContext2D, pen: Pen, key: unknown }[]} */ #sheets = [];
  /** @type {{ x: number, y: number } | null} */ #pointer = null;
  #tip = el("div", { class: "sa-tip", hidden: "" });
  #build;
  #describe;

  /**
   * @param {string} label
   * @param {(box: Box) => Figure} build
   * @param {(item: number, view: View) => Content} [describe] The hover text of what is located.
   */
  constructor(label, build, describe) {
    this.label = label;
    this.#build = build;
    this.#describe = describe;
    this.element = el("div", { class: "sa-surface", role: "img", "aria-label": label }, this.#tip);
    PAINTERS.set(this.element, {
      paint: (pen) => {
        for (const layer of this.#figure?.layers ?? [])
          if (this.#view) layer.paint(pen, this.#view);
      },
    });
    new ResizeObserver(() => this.rebuild()).observe(this.element);
    onThemeChange(this.element, () => this.rebuild());
    this.element.addEventListener("pointermove", (event) => this.#hover(this.pointOf(event)));
    this.element.addEventListener("pointerleave", () => this.#hover(null));
  }

  /** @param {MouseEvent} event */
  pointOf(event) {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  }

  /** @param {MouseEvent} event */
  locate(event) {
    const { x, y } = this.pointOf(event);
    return this.#figure?.locate?.(x, y) ?? null;
  }

  /** @param {MouseEvent} event */
  edgeAt(event) {
    const { x, y } = this.pointOf(event);
    return this.#figure?.edgeAt?.(x, y) ?? null;
  }

  /** Where to zoom in, measured from the middle. */
  get focus() {
    const { clientWidth: width, clientHeight: height } = this.element;
    const point = this.#view && this.#figure?.focus?.(this.#view);
    if (!point) return { x: 0, y: 0 };
    return { x: clamp(point.x, 0, width) - width / 2, y: clamp(point.y, 0, height) - height / 2 };
  }

  rebuild(view = this.#view) {
    this.#view = view;
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!width || !height) {
      this.#figure = null;
      return;
    }
    const font = Number.parseFloat(getComputedStyle(this.element).fontSize);
    const palette = readPalette(this.element);
    this.#figure = this.#build({ width, height, font });
    for (const { context } of this.#sheets.slice(this.#figure.layers.length))
      context.canvas.remove();
    this.#sheets = this.#figure.layers.map((_, place) => {
      const canvas = this.#sheets[place]?.context.canvas ?? el("canvas");
      canvas.width = Math.round(width * devicePixelRatio);
      canvas.height = Math.round(height * devicePixelRatio);
      if (!canvas.parentNode) this.#tip.before(canvas);
      const context = contextOf(canvas);
      context.scale(devicePixelRatio, devicePixelRatio);
      return { context, pen: canvasPen(context, palette), key: UNPAINTED };
    });
    if (this.#view) this.show(this.#view);
  }

  /** @param {View} view */
  show(view) {
    this.#view = view;
    this.#figure?.layers.forEach((layer, place) => {
      const sheet = this.#sheets[place];
      const key = layer.key?.(view);
      if (key === sheet.key) return;
      sheet.key = key;
      const { width, height } = sheet.context.canvas;
      sheet.context.clearRect(0, 0, width / devicePixelRatio + 1, height / devicePixelRatio + 1);
      layer.paint(sheet.pen, view);
    });
    const summary = this.#figure?.summary?.(view);
    this.element.setAttribute("aria-label", summary ? `${this.label}. ${summary}` : this.label);
    if (this.#pointer) this.#hover(this.#pointer);
  }

  /** @param {{ x: number, y: number } | null} point */
  #hover(point) {
    this.#pointer = point;
    const item = point && (this.#figure?.locate?.(point.x, point.y) ?? null);
    this.element.classList.toggle(
      "sa-pointing",
      item !== null || Boolean(point && this.#figure?.edgeAt?.(point.x, point.y)),
    );
    this.#tip.hidden = item === null || !this.#describe;
    if (!point || item === null || !this.#describe || !this.#view) return;
    put(this.#tip, this.#describe(item, this.#view));
    const { offsetWidth: width, offsetHeight: height } = this.#tip;
    const x = point.x + 14 + width < this.element.clientWidth ? point.x + 14 : point.x - 14 - width;
    const y = clamp(point.y + 14, 0, this.element.clientHeight - height);
    this.#tip.style.translate = `${Math.max(x, 0)}px ${y}px`;
  }
}
