/** A gadget as in the paper's Figures 2 and 4: each head above the fan of its tails. */

import { clamp } from "../common/dom.js";
import { num } from "../common/format.js";
import { lineEntry } from "../common/legend.js";
import { range } from "../common/lists.js";
import { circle, polyline, triangle } from "../common/pen.js";
import { CHANCE_ENTRY, paintChances } from "../graph/discs.js";
import { SPOTLIGHT } from "../graph/highlight.js";
import { edgeWidth } from "../graph/styles.js";
import { limitsOf, nameOf } from "./points.js";

/** @typedef {{ fan: number, tail: number, x: number, y: number, radius: number }} Spot */
/** @typedef {ReturnType<typeof layOut>} Layout */

/** @type {Style} */
const FENCE = { stroke: "soft", width: 1, dash: [5, 4], alpha: 0.8 };

/** @type {LegendEntry[]} */
export const GADGET_KEY = [
  CHANCE_ENTRY,
  lineEntry("weight × chance of being cut", { stroke: "cut", width: 3.4 }),
];

/** @param {number} count @param {number} room A null stands for those left out. */
const abridged = (count, room) =>
  count <= room ? range(count) : [...range(room - 2), null, count - 1];

/**
 * @param {GadgetShape} shape @param {Box} box
 * @param {string} lit "heads" or "tails", if a lesson's text is pointing at those.
 * @param {boolean} whole Whether to draw every vertex, however crowded.
 */
export function layOut(shape, { width, height, font }, lit = "", whole = false) {
  const { k, ell } = shape;
  const slots = abridged(ell, whole ? ell : width > 30 * font ? 4 : 3);
  /** @type {number[]} */
  const units = slots.map((fan) => (fan === null ? 0.3 : 1));
  const unit = (width - font) / units.reduce((a, b) => a + b);
  const tails = abridged(k, whole ? k : clamp(Math.floor(unit / (2.1 * font)), 3, 7));
  const spacing = Math.min(unit / (tails.length + 0.7), 5.5 * font);
  const radius = Math.min(k ? height / 12 : height / 5, unit / 4, 2.6 * font);
  const small = Math.min(radius, spacing * 0.42);
  const top = k ? radius + 1.9 * font : height / 2;
  const bottom = height - small - 2.6 * font;
  /** @type {{ x: number, y: number }[]} */
  const ellipses = [];
  let left = font / 2;
  const fans = slots.flatMap((fan, slot) => {
    const x = left + (units[slot] * unit) / 2;
    left += units[slot] * unit;
    if (fan === null) {
      ellipses.push({ x, y: top }, { x, y: bottom });
      return [];
    }
    const below = tails.flatMap((tail, place) => {
      const at = { x: x + spacing * (place - (tails.length - 1) / 2), y: bottom };
      if (tail === null) ellipses.push(at);
      return tail === null ? [] : [{ fan, tail: tail + 1, ...at, radius: small }];
    });
    return [{ head: { fan, tail: 0, x, y: top, radius }, tails: below }];
  });
  /** @type {Spot[]} */
  const spots = fans.flatMap(({ head, tails }) => [head, ...tails]);
  return { shape, lit, width, font, fans, spots, ellipses, spacing, unit };
}

/**
 * @param {Pen} pen @param {Layout} layout @param {CutChances} chances
 * @param {(spot: Spot) => number} shareOf
 */
export function paintGadget(pen, layout, chances, shareOf) {
  const { shape, lit, font, fans, spots, ellipses } = layout;
  pen.shape(SPOTLIGHT, (path) => {
    for (const { x, y, radius, tail } of spots)
      if (lit === (tail ? "tails" : "heads")) circle(path, x, y, radius + font * 0.6);
  });
  if (shape.alpha < 1) paintEdge(pen, layout, chances.edge);
  for (const fan of shape.k ? fans : []) paintFan(pen, layout, fan, chances.fan(fan.head.fan));
  paintFences(pen, layout);
  paintChances(
    pen,
    spots.map((spot) => ({ ...spot, share: shareOf(spot) })),
  );
  for (const { x, y } of ellipses) {
    pen.shape({ fill: "ink" }, (path) => {
      for (const side of [-1, 0, 1]) circle(path, x + side * font * 0.42, y, font * 0.11);
    });
  }
  for (const fan of fans) paintLabels(pen, layout, fan, shareOf);
}

/**
 * Grey, under an orange that is the stronger the likelier the edge is to be cut.
 * @param {number} weight @param {number} chance @returns {{ colour: Colour, style: Style }[]}
 */
function strokeStyles(weight, chance) {
  const width = edgeWidth(weight);
  return [
    { colour: "edge", style: { width, alpha: weight ? 0.55 : 0.2 } },
    { colour: "cut", style: { width, alpha: weight ? chance ** 0.7 : 0 } },
  ];
}

/** @param {number} weight @param {number} chance */
const worth = (weight, chance) => `${num(weight, 2)} × ${num(chance < 1e-12 ? 0 : chance, 2)}`;

/** @param {Pen} pen @param {Layout} layout @param {number} chance */
function paintEdge(pen, { shape, font, fans }, chance) {
  const [a, b] = fans.map(({ head }) => head);
  for (const { colour, style } of strokeStyles(1 - shape.alpha, chance)) {
    pen.shape({ ...style, stroke: colour }, (path) => polyline(path, a.x, a.y, b.x, b.y));
  }
  const text = worth(1 - shape.alpha, chance);
  pen.text(text, (a.x + b.x) / 2, a.y - font * 0.8, { size: font * 0.9, fill: "cut" });
}

/** @param {Pen} pen @param {Layout} layout @param {Layout["fans"][0]} fan @param {number} chance */
function paintFan(pen, { shape, font, unit }, { head, tails }, chance) {
  const tip = head.y + head.radius;
  const floor = tails[0].y - tails[0].radius;
  const knot = tip + (floor - tip) * 0.5;
  const barb = Math.max(font * 0.42, 1.6 * edgeWidth(shape.alpha));
  for (const { colour, style } of strokeStyles(shape.alpha, chance)) {
    pen.shape({ ...style, stroke: colour }, (path) => {
      polyline(path, head.x, knot, head.x, tip + 1.7 * barb);
      for (const { x } of tails) {
        path.moveTo(x, floor);
        path.quadraticCurveTo(head.x, (knot + floor) / 2, head.x, knot);
      }
    });
    pen.shape({ ...style, fill: colour }, (path) => triangle(path, head.x, tip + barb, barb));
  }
  if (floor - tip < 2.4 * font || (unit < 7 * font && head.fan)) return;
  const y = Math.max((tip + knot) / 2, tip + font);
  /** @type {TextStyle} */
  const style = { size: font * 0.9, fill: "cut", align: "left", halo: true };
  pen.text(worth(shape.alpha, chance), head.x + font * 0.6, y, style);
}

/** @param {Pen} pen @param {Layout} layout */
function paintFences(pen, { shape, width, font, fans, unit }) {
  const { head, tails } = fans[0];
  const rows = [head, tails[0]];
  for (const { of, orbits, rule, limit } of limitsOf(shape)) {
    const [first, last] = [rows[orbits[0]], rows[orbits[orbits.length - 1]]];
    const top = first.y - first.radius - font * 0.35;
    const bottom = last.y + last.radius + font * 0.35;
    pen.shape(FENCE, (path) => path.rect(1, top, width - 2, bottom - top));
    const noun = limit === 1 ? of.slice(0, -1) : of;
    const text = `${rule} ${limit} ${noun}`;
    const brief = `${rule === "exactly" ? "=" : "≤"} ${limit}`;
    // Between the first two fans nothing else is drawn.
    const x = (head.x + fans[1].head.x) / 2;
    const style = /** @type {TextStyle} */ ({ size: font * 0.85, fill: "soft", halo: true });
    pen.text(unit < 9 * font ? brief : text, x, top - font * 0.5, style);
  }
}

/** @param {GadgetShape} shape @param {Spot} spot */
function labelOf(shape, { fan, tail }) {
  const lowered = (/** @type {string} */ digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)];
  if (tail > 99) return shape.ell > 26 ? "k" : `${nameOf(shape, fan, 0)}ₖ`;
  return tail && shape.ell > 26 ? `${tail}` : nameOf(shape, fan, tail).replace(/\d/g, lowered);
}

/**
 * @param {Pen} pen @param {Layout} layout @param {Layout["fans"][0]} fan
 * @param {(spot: Spot) => number} shareOf
 */
function paintLabels(pen, { shape, font, spacing }, { head, tails }, shareOf) {
  /** @type {TextStyle} */
  const blue = { size: font * 0.9, fill: "set", bold: true };
  const written = (/** @type {Spot} */ spot) => num(Math.max(shareOf(spot), 0), spot.tail ? 2 : 3);
  const beside = head.radius + font * 0.4;
  // The edge between the heads takes their inner sides.
  const flipped = head.fan && shape.name !== "bases";
  const [x, y] = [head.x + (flipped ? beside : -beside), head.y];
  pen.text(labelOf(shape, head), x, y, { size: font * 1.1, align: flipped ? "left" : "right" });
  pen.text(written(head), head.x, y - head.radius - font, blue);
  const alike = tails.length > 1 && new Set(tails.map(written)).size === 1;
  for (const tail of tails) {
    const under = tail.y + tail.radius + font * 0.95;
    if (spacing > font * 1.15) pen.text(labelOf(shape, tail), tail.x, under, { size: font * 0.9 });
    if (!(shareOf(tail) > 0)) continue;
    if (alike && tail === tails[0]) pen.text(`${written(tail)} each`, head.x, under + font, blue);
    if (!alike && spacing > font * 2) pen.text(written(tail), tail.x, under + font, blue);
  }
}
