/**
 * A part of the page as a picture for a slide. It is read off the page itself, so it shows what is
 * on screen: figures are painted again as vectors, and text keeps its place, size and subscripts.
 */

import { el, svgElement } from "./dom.js";
import { readPalette } from "./palette.js";
import { canvasPen, contextOf, PAINTERS, svgPen } from "./pen.js";

/**
 * @typedef {(area: Rect, scale?: number) => Pen} PenIn Gives a pen that keeps within an area, and
 *   has its origin there.
 * @typedef {{ root: HTMLElement, title?: string }} Subject
 */

/** Controls and hints are of no use in a picture. */
const LEFT_OUT =
  ".sa-screen-only, .sa-square, .sa-menu, .sa-tip, dialog, input[type=range], [aria-selected=false]";
const MARGIN = 12;

/** @param {DOMRect} a @param {DOMRect} b */
function overlap(a, b) {
  const [x, y] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  return new DOMRect(
    x,
    y,
    Math.max(Math.min(a.right, b.right) - x, 0),
    Math.max(Math.min(a.bottom, b.bottom) - y, 0),
  );
}

/** @param {Text} node @param {DOMRect} visible Its words, joined where they share a line. */
function linesOf(node, visible) {
  const range = document.createRange();
  /** @type {{ from: number, text: string, box: DOMRect }[]} */
  const lines = [];
  for (const { index, 0: word } of node.data.matchAll(/[^\s-]+-?|-/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const box = range.getBoundingClientRect();
    if (
      overlap(box, visible).height < box.height * 0.6 ||
      overlap(box, visible).width < box.width - 2
    )
      continue;
    const last = lines.at(-1);
    const from =
      last && Math.abs(last.box.top - box.top) < 2 ? (lines.pop()?.from ?? index) : index;
    range.setStart(node, from);
    lines.push({ from, text: `${range}`.replace(/\s+/g, " "), box: range.getBoundingClientRect() });
  }
  return lines;
}

/** @param {CSSStyleDeclaration} style @returns {TextStyle} */
const textStyleOf = (style) => ({
  size: Number.parseFloat(style.fontSize),
  fill: style.color,
  family: style.fontFamily,
  bold: Number(style.fontWeight) > 500,
  italic: style.fontStyle === "italic",
  align: "left",
});

/** @param {string} colour A mixed colour is given as `color(srgb …)`, which slide programs lack. */
function fillOf(colour) {
  const [red, green, blue, alpha = 1] = colour.match(/[\d.]+(e-\d+)?/g)?.map(Number) ?? [];
  const scale = colour.startsWith("color(") ? 255 : 1;
  const rgb = [red, green, blue].map((part) => Math.round(part * scale));
  return alpha ? { fill: `rgb(${rgb.join(", ")})`, alpha } : null;
}

/** @param {Subject} subject Its size, and the means to paint it. */
function layOut({ root, title = "" }) {
  const bounds = root.getBoundingClientRect();
  const heading = { ...textStyleOf(getComputedStyle(root)), bold: true };
  const top = MARGIN + (title ? heading.size * 1.7 : 0);
  const shown = [...root.children].filter((child) => !child.matches(LEFT_OUT));
  const bottom = Math.max(
    bounds.top,
    ...shown.map((child) => child.getBoundingClientRect().bottom),
  );
  const [width, height] = [bounds.width + 2 * MARGIN, bottom - bounds.top + top + MARGIN].map(
    Math.ceil,
  );
  /** @param {DOMRect} box @returns {Rect} */
  const placed = (box) => [
    box.x - bounds.x + MARGIN,
    box.y - bounds.y + top,
    box.width,
    box.height,
  ];

  /** @param {PenIn} penIn @param {Element} element @param {DOMRect} visible */
  function paintElement(penIn, element, visible) {
    const [style, box] = [getComputedStyle(element), element.getBoundingClientRect()];
    if (element.matches(LEFT_OUT) || style.display === "none" || style.visibility === "hidden")
      return;
    const painter = PAINTERS.get(element);
    if (painter) return painter.paint(penIn(placed(box), box.width / (painter.width ?? box.width)));
    const pen = () => penIn([0, 0, width, height]);
    const [area, border] = [overlap(box, visible), Number.parseFloat(style.borderRightWidth)];
    const outline = border ? { stroke: style.borderRightColor, width: border } : null;
    if (element !== root && area.width && area.height) {
      for (const look of [fillOf(style.backgroundColor), outline])
        if (look) pen().shape(look, (path) => path.rect(...placed(area)));
    }
    if (element instanceof HTMLInputElement) {
      const [x, y, wide, tall] = placed(box);
      pen().text(element.value, x + wide / 2, y + tall / 2, {
        ...textStyleOf(style),
        align: "center",
      });
    }
    const inside = style.overflow === "visible" ? visible : area;
    for (const node of element.childNodes) {
      if (node instanceof Element) paintElement(penIn, node, inside);
      for (const line of node instanceof Text ? linesOf(node, inside) : []) {
        const [x, y, wide, tall] = placed(line.box);
        pen().text(line.text, x, y + tall / 2, { ...textStyleOf(style), width: wide });
      }
    }
  }

  /** @param {PenIn} penIn */
  function paint(penIn) {
    for (const animation of root.getAnimations({ subtree: true })) animation.finish();
    const pen = penIn([0, 0, width, height]);
    pen.boxes({ fill: "paper" }, [[0, 0, width, height]]);
    if (title) pen.text(title, MARGIN, MARGIN + heading.size * 0.6, heading);
    paintElement(penIn, root, bounds);
  }
  return { width, height, paint };
}

/** @param {Subject} subject */
export function snapshotSvg(subject) {
  const [{ width, height, paint }, palette] = [layOut(subject), readPalette(subject.root)];
  const svg = svgElement("svg", { width, height, viewBox: `0 0 ${width} ${height}` });
  paint(([x, y, wide, tall], scale = 1) => {
    if (wide === width) return svgPen(svg, palette);
    const viewBox = `0 0 ${wide / scale} ${tall / scale}`;
    return svgPen(
      svg.appendChild(svgElement("svg", { x, y, width: wide, height: tall, viewBox })),
      palette,
    );
  });
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}

/** @param {Subject} subject @param {number} zoom @param {HTMLCanvasElement} canvas It may be used again. */
export function snapshotCanvas(subject, zoom, canvas = el("canvas")) {
  const [{ width, height, paint }, palette] = [layOut(subject), readPalette(subject.root)];
  [canvas.width, canvas.height] = [Math.ceil(zoom * width), Math.ceil(zoom * height)];
  const context = contextOf(canvas);
  paint(([x, y, wide, tall], scale = 1) => {
    context.restore();
    context.save();
    context.setTransform(zoom, 0, 0, zoom, zoom * x, zoom * y);
    context.clip(new Path2D(`M0 0h${wide}v${tall}H0z`));
    context.scale(scale, scale);
    return canvasPen(context, palette);
  });
  return canvas;
}

/** @param {Subject} subject @returns {Promise<Blob>} */
export const snapshotPng = (subject) =>
  new Promise((resolve) => snapshotCanvas(subject, 2).toBlob((blob) => blob && resolve(blob)));
