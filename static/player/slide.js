/** The present view as one 16:9 picture, for slides. */

import { el, svgElement } from "../common/dom.js";
import { expectedText, shortened } from "../common/format.js";
import { lineEntry, SWATCH } from "../common/legend.js";
import { readPalette } from "../common/palette.js";
import { canvasPen, contextOf, svgPen, textWidth } from "../common/pen.js";
import { plain } from "../common/typeset.js";
import { chancesFigure } from "./chances.js";
import { readingOf } from "./chart.js";
import { CURVE_STYLES, curvesFigure } from "./curves.js";
import { legendOf, noteOn } from "./views.js";
import { whatIfText } from "./whatif.js";
import { whyFigure, whyLegend } from "./why.js";

/**
 * @typedef {import("./player.js").Player} Player
 * @typedef {(x: number, y: number, size?: { width: number, height: number }) => Pen} PenAt
 *   Gives a pen whose origin is at a point, and which keeps within the size.
 */

const [WIDTH, HEIGHT, FONT, LINE] = [1280, 720, 18, 21];
const [LEFT, RIGHT, BOTTOM] = [{ x: 24, width: 660 }, { x: 708, width: 548 }, 650];
/** An SVG is opened where our typeface is missing, and its stand-in may be this much wider. */
const SLACK = 1.33;

/**
 * @template Item
 * @param {Item[]} items @param {(item: Item) => number} widthOf @param {number} room
 */
function rowsOf(items, widthOf, room) {
  /** @type {{ item: Item, x: number }[][]} */
  const rows = [];
  let x = Infinity;
  for (const item of items) {
    if (x + widthOf(item) > room) {
      rows.push([]);
      x = 0;
    }
    rows[rows.length - 1].push({ item, x });
    x += widthOf(item);
  }
  return rows;
}

/** @param {string} text @param {number} size @param {number} room */
const linesOf = (text, size, room) =>
  rowsOf(
    text.split(" ").filter(Boolean),
    (word) => SLACK * textWidth(`${word} `, { size }),
    room,
  ).map((row) => row.map(({ item }) => item).join(" "));

/**
 * Writes a legend and a note that end at the bottom, and returns where they begin.
 * @param {PenAt} penAt @param {LegendEntry[]} entries @param {string} note
 * @param {{ x: number, width: number }} column @param {number} bottom
 */
function paintKey(penAt, entries, note, column, bottom) {
  /** @type {TextStyle} */
  const style = { size: 15, align: "left" };
  const widthOf = (/** @type {LegendEntry} */ { label }) =>
    SWATCH.width + 14 + SLACK * textWidth(plain(label), style);
  const [rows, lines] = [rowsOf(entries, widthOf, column.width), linesOf(note, 13, column.width)];
  const top = bottom - (rows.length + lines.length) * LINE;
  rows.forEach((row, k) => {
    for (const { item, x } of row) {
      const pen = penAt(column.x + x, top + k * LINE);
      item.swatch(pen);
      pen.text(plain(item.label), SWATCH.width + 5, SWATCH.height / 2, style);
    }
  });
  lines.forEach((line, k) => {
    penAt(column.x, top + (rows.length + k) * LINE).text(line, 0, 8, {
      ...style,
      size: 13,
      fill: "soft",
    });
  });
  return top - 8;
}

/** @param {PenAt} penAt @param {Player} player */
function paintSlide(penAt, player) {
  const { film, scene, optimum, view, graphPanel, chart, whatIf } = player;
  const { frame } = view;
  /** @param {(box: Box) => Figure} build @param {Rect} area */
  function place(build, [x, y, width, height], shown = view) {
    const pen = penAt(x, y, { width, height });
    for (const layer of build({ width, height, font: FONT }).layers) layer.paint(pen, shown);
  }
  /** @param {string} text @param {number} x @param {number} y @param {number} room */
  function write(text, x, y, room, size = FONT, bold = false) {
    const fitted = size * Math.min(1, room / SLACK / textWidth(text, { size, bold }));
    penAt(0, 0).text(text, x, y, { size: fitted, bold, align: "left" });
  }
  penAt(0, 0).shape({ fill: "paper" }, (path) => path.rect(0, 0, WIDTH, HEIGHT));
  const heading = [
    shortened(film.title, 60),
    `${scene.symbol} = ${scene.temperatureText(frame)}`,
    `F = ${expectedText(film, frame)}`,
  ];
  write(heading.filter(Boolean).join("  ·  "), LEFT.x, 30, 1230, 24, true);

  const key = film.gradients ? scene.barsLegend : legendOf(player, graphPanel.name, view);
  const floor = paintKey(
    penAt,
    key,
    film.gradients ? "" : noteOn(player, graphPanel.name),
    LEFT,
    BOTTOM,
  );
  if (film.gradients)
    place((box) => chancesFigure(player, box), [LEFT.x, 56, LEFT.width, floor - 56]);
  const pictures = (
    film.gradients ? [] : [{ view, caption: graphPanel.caption }, graphPanel.optimal]
  ).filter((picture) => picture !== null);
  pictures.forEach((picture, k) => {
    const width = LEFT.width / pictures.length;
    write(picture.caption.textContent ?? "", LEFT.x + k * width, 66, width);
    place(
      (box) => graphPanel.figure(box, undefined, k > 0),
      [LEFT.x + k * width, 82, width, floor - 82],
      picture.view,
    );
  });

  const curves = [
    ...chart.shown.map((series) =>
      lineEntry(`${series.label} ${readingOf(series, frame, optimum)}`, series.style),
    ),
    ...(whatIf ? [lineEntry("before", CURVE_STYLES.before)] : []),
  ];
  const note = `${plain(chart.note)} ${el("p", {}, whatIfText(player)).textContent}`;
  const middle = paintKey(penAt, curves, note, RIGHT, 400);
  place((box) => curvesFigure(player, chart.shown, box), [RIGHT.x, 56, RIGHT.width, middle - 56]);
  const why = player.tabs.current.id === "why" || film.gradients;
  const end = paintKey(penAt, why ? whyLegend(player) : scene.barsLegend, "", RIGHT, BOTTOM);
  const state = { ...scene.view(frame), selected: view.selected };
  place(
    (box) => (why ? whyFigure : chancesFigure)(player, box),
    [RIGHT.x, 408, RIGHT.width, end - 408],
    state,
  );

  linesOf(player.narration.textContent ?? "", 17, 1230).forEach((line, k) => {
    write(line, LEFT.x, 670 + k * LINE, 1240, 17);
  });
}

/** @param {Player} player */
export function slideSvg(player) {
  const palette = readPalette(player.element);
  const svg = svgElement("svg", {
    width: WIDTH,
    height: HEIGHT,
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
  });
  paintSlide((x, y, size) => {
    // An inner svg clips what a zoomed view paints beyond its box.
    const group = size
      ? svgElement("svg", { x, y, ...size })
      : svgElement("g", { transform: `translate(${x} ${y})` });
    svg.append(group);
    return svgPen(group, palette);
  }, player);
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}

/** @param {Player} player @returns {Promise<Blob>} */
export function slidePng(player) {
  const canvas = el("canvas", { width: `${2 * WIDTH}`, height: `${2 * HEIGHT}` });
  const context = contextOf(canvas);
  const palette = readPalette(player.element);
  paintSlide((x, y, size) => {
    context.restore();
    context.save();
    context.setTransform(2, 0, 0, 2, 2 * x, 2 * y);
    if (size) context.clip(new Path2D(`M0 0h${size.width}v${size.height}H0z`));
    return canvasPen(context, palette);
  }, player);
  return new Promise((resolve) => canvas.toBlob((blob) => blob && resolve(blob)));
}
