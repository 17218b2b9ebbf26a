/** The present view as one 16:9 picture, for slides. */

import { el, svgElement } from "../common/dom.js";
import { num, shortened } from "../common/format.js";
import { lineEntry, SWATCH, triangleEntry } from "../common/legend.js";
import { readPalette } from "../common/palette.js";
import { canvasPen, contextOf, svgPen, textWidth } from "../common/pen.js";
import { plain } from "../common/typeset.js";
import { graphFigure } from "../graph/figure.js";
import { barsFigure } from "./bars.js";
import { boundsNote, readingOf } from "./chart.js";
import { allSeries, CURVE_STYLES, curvesFigure } from "./curves.js";

/**
 * @typedef {import("./player.js").Player} Player
 * @typedef {(x: number, y: number) => Pen} PenAt Gives a pen whose origin is at a point.
 */

const [WIDTH, HEIGHT, FONT] = [1280, 720, 18];

/** @param {PenAt} penAt @param {LegendEntry[]} entries @param {number} left @param {number} top */
function paintLegend(penAt, entries, left, top) {
  /** @type {TextStyle} */
  const style = { size: 15, align: "left" };
  let [x, y] = [left, top];
  for (const { label, swatch } of entries) {
    const width = SWATCH.width + 20 + textWidth(plain(label), style);
    if (x + width > left + 610) [x, y] = [left, y + 22];
    const pen = penAt(x, y);
    swatch(pen);
    pen.text(plain(label), SWATCH.width + 5, SWATCH.height / 2, style);
    x += width;
  }
}

/** @param {PenAt} penAt @param {Player} player */
function paintSlide(penAt, player) {
  const { film, scene, verdict, view } = player;
  const { frame } = view;
  /** @param {(box: Box) => Figure} build @param {number[]} area */
  function place(build, [x, y, width, height]) {
    const pen = penAt(x, y);
    for (const layer of build({ width, height, font: FONT }).layers) layer.paint(pen, view);
  }
  /** @param {string} text @param {number} x @param {number} y @param {number} room */
  function write(text, x, y, room, size = FONT, bold = false) {
    const fitted = size * Math.min(1, room / textWidth(text, { size, bold }));
    penAt(0, 0).text(text, x, y, { size: fitted, bold, align: "left" });
  }
  penAt(0, 0).shape({ fill: "paper" }, (path) => path.rect(0, 0, WIDTH, HEIGHT));
  const at = `${scene.symbol} = ${film.frames.temperature[frame].toFixed(film.decimals)}`;
  const heading = [shortened(film.title, 60), at, `F(x) = ${num(film.frames.F[frame])}`];
  write(heading.filter(Boolean).join("  ·  "), 24, 30, 1230, 24, true);
  write(`${player.caption.textContent}. ${film.graph.partial}`, 24, 66, 600);
  place((box) => graphFigure(film.graph, box), [24, 82, 600, 540]);
  paintLegend(penAt, scene.graphLegend, 24, 634);
  place((box) => barsFigure(film.graph.names, player.steepest, box), [650, 56, 606, 210]);
  paintLegend(penAt, scene.barsLegend, 650, 270);
  place((box) => curvesFigure(film, scene, verdict, box), [650, 300, 606, 290]);
  const curves = allSeries(film, scene, verdict).map((series) =>
    lineEntry(`${series.label} ${readingOf(series, frame, verdict)}`, series.style),
  );
  paintLegend(penAt, [...curves, triangleEntry(scene.eventLabel, CURVE_STYLES.event)], 650, 598);
  write(boundsNote(player), 650, 654, 606, 14);
  write(player.narration.textContent ?? "", 24, 690, 1230);
}

/** @param {Player} player */
export function slideSvg(player) {
  const palette = readPalette(player.element);
  const svg = svgElement("svg", {
    width: WIDTH,
    height: HEIGHT,
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
  });
  paintSlide((x, y) => {
    const group = svgElement("g", { transform: `translate(${x} ${y})` });
    svg.append(group);
    return svgPen(group, palette);
  }, player);
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}

/** @param {Player} player @returns {Promise<Blob>} */
export function slidePng(player) {
  const canvas = el("canvas", { width: `${2 * WIDTH}`, height: `${2 * HEIGHT}` });
  const context = contextOf(canvas);
  const pen = canvasPen(context, readPalette(player.element));
  paintSlide((x, y) => {
    context.setTransform(2, 0, 0, 2, 2 * x, 2 * y);
    return pen;
  }, player);
  return new Promise((resolve) => canvas.toBlob((blob) => blob && resolve(blob)));
}
