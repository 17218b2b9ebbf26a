/** Two pens with one interface, so that each figure paints both the screen and an SVG file. */

import { svgElement } from "./dom.js";
import { imageOf } from "./raster.js";

const FAMILY = '"Source Sans", "Source Sans Pro", system-ui, sans-serif';
const BASELINE = 0.34;

/** @param {TextStyle} style */
const fontOf = ({ italic, bold, size, family = FAMILY }) =>
  `${italic ? "italic " : ""}${bold ? 700 : 400} ${size}px ${family}`;

/**
 * How each drawing on the page can be painted again, for a saved picture.
 * @type {WeakMap<Element, { paint(pen: Pen): void, width?: number }>} `width` is in its own units.
 */
export const PAINTERS = new WeakMap();

/** @param {HTMLCanvasElement} canvas */
export const contextOf = (canvas) =>
  /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));

const ruler = contextOf(document.createElement("canvas"));

/** @param {string} text @param {TextStyle} style */
export function textWidth(text, style) {
  ruler.font = fontOf(style);
  return ruler.measureText(text).width;
}

/** @param {Outline} path @param {number} x @param {number} y @param {number} radius */
export function circle(path, x, y, radius) {
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}

/** @param {Outline} path @param {number[]} coordinates x, y, x, y, … */
export function polyline(path, ...coordinates) {
  path.moveTo(coordinates[0], coordinates[1]);
  for (let k = 2; k < coordinates.length; k += 2) path.lineTo(coordinates[k], coordinates[k + 1]);
}

/**
 * @param {Outline} path @param {number} x @param {number} y
 * @param {number} size Positive to point up, negative to point down.
 */
export function triangle(path, x, y, size) {
  polyline(path, x, y - size, x + size, y + size * 0.7, x - size, y + size * 0.7);
  path.closePath();
}

/** @param {Palette} palette @param {string} colour */
const resolve = (palette, colour) => palette[/** @type {Colour} */ (colour)] ?? colour;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Palette} palette
 * @returns {Pen}
 */
export function canvasPen(context, palette) {
  let font = "";
  return {
    shape(style, trace) {
      context.beginPath();
      trace(context);
      context.globalAlpha = style.alpha ?? 1;
      if (style.fill) {
        context.fillStyle = resolve(palette, style.fill);
        context.fill();
      }
      if (style.stroke) {
        context.strokeStyle = resolve(palette, style.stroke);
        context.lineWidth = style.width ?? 1;
        context.lineJoin = "round";
        context.setLineDash(style.dash ?? []);
        context.stroke();
      }
    },
    boxes(style, boxes) {
      context.globalAlpha = style.alpha ?? 1;
      context.fillStyle = resolve(palette, style.fill ?? "ink");
      for (const [x, y, width, height] of boxes) context.fillRect(x, y, width, height);
    },
    raster(raster, area) {
      context.globalAlpha = 1;
      context.imageSmoothingEnabled = false;
      context.drawImage(imageOf(raster, palette), ...area);
    },
    text(text, x, y, style) {
      context.globalAlpha = 1;
      // Setting a font is slow, even the same one.
      if (font !== fontOf(style)) context.font = fontOf(style);
      font = fontOf(style);
      context.textAlign = style.align ?? "center";
      if (style.halo) {
        context.strokeStyle = palette.paper;
        context.lineWidth = style.size / 3;
        context.lineJoin = "round";
        context.setLineDash([]);
        context.strokeText(text, x, y + BASELINE * style.size);
      }
      context.fillStyle = resolve(palette, style.fill ?? "ink");
      context.fillText(text, x, y + BASELINE * style.size);
    },
  };
}

/** @param {(path: Outline) => void} trace */
function pathData(trace) {
  let data = "";
  /** @param {string} command @returns {(...numbers: number[]) => void} */
  const write =
    (command) =>
    (...numbers) => {
      data += command + numbers.map((number) => Number(number.toFixed(2))).join(" ");
    };
  trace({
    moveTo: write("M"),
    lineTo: write("L"),
    quadraticCurveTo: write("Q"),
    closePath: write("Z"),
    rect(x, y, width, height) {
      write("M")(x, y, x + width, y, x + width, y + height, x, y + height);
      write("Z")();
    },
    arc: (x, y, r) => write("A")(r, r, 0, 1, 0, x - r, y, r, r, 0, 1, 0, x + r, y),
  });
  return data;
}

/**
 * @param {SVGElement} parent
 * @param {Palette} palette
 * @returns {Pen}
 */
export function svgPen(parent, palette) {
  /** @param {string | undefined} colour */
  const paint = (colour) => (colour ? resolve(palette, colour) : "none");
  return {
    shape(style, trace) {
      const d = pathData(trace);
      if (!d) return;
      const path = svgElement("path", {
        d,
        style: `fill:${paint(style.fill)};stroke:${paint(style.stroke)}`,
        "stroke-width": style.width ?? 1,
        "stroke-dasharray": style.dash?.join(" ") ?? "none",
        "stroke-linejoin": "round",
        opacity: style.alpha ?? 1,
      });
      parent.append(path);
    },
    boxes(style, boxes) {
      this.shape(style, (path) => {
        for (const box of boxes) path.rect(...box);
      });
    },
    raster(raster, [x, y, width, height]) {
      const href = imageOf(raster, palette).toDataURL();
      const looks = { preserveAspectRatio: "none", style: "image-rendering:pixelated" };
      parent.append(svgElement("image", { x, y, width, height, href, ...looks }));
    },
    text(text, x, y, style) {
      const label = svgElement("text", {
        x: x.toFixed(1),
        y: (y + BASELINE * style.size).toFixed(1),
        style: `fill:${paint(style.fill ?? "ink")};stroke:${paint(style.halo ? "paper" : undefined)}`,
        "font-family": style.family ?? FAMILY,
        "font-style": style.italic ? "italic" : "normal",
        // Where our typeface is missing, its stand-in must take the same room.
        textLength: (style.width ?? textWidth(text, style)).toFixed(1),
        lengthAdjust: "spacingAndGlyphs",
        "font-size": style.size,
        "font-weight": style.bold ? 700 : 400,
        "text-anchor": { left: "start", center: "middle", right: "end" }[style.align ?? "center"],
        "stroke-width": style.size / 3,
        "stroke-linejoin": "round",
        "paint-order": "stroke",
      });
      // XML has no way to hold control characters.
      label.textContent = text.replace(/\p{Cc}/gu, " ");
      parent.append(label);
    },
  };
}
