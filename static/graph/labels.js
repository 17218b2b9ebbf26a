/** Finds room for labels, so that they cover neither vertices nor one another. */

import { range } from "../common/lists.js";
import { bestOf, distance, polar, towards } from "./plane.js";
import { pointOn } from "./routes.js";

/**
 * @typedef {import("./plane.js").Point} Point
 * @typedef {import("./routes.js").Route} Route
 * @typedef {Point & { width: number, height: number }} Patch
 */

/** @param {Patch} a @param {Patch} b */
const overlap = (a, b) =>
  Math.max(0, Math.min((a.width + b.width) / 2 - Math.abs(a.x - b.x), a.width, b.width)) *
  Math.max(0, Math.min((a.height + b.height) / 2 - Math.abs(a.y - b.y), a.height, b.height));

/**
 * Points that stand for a line. They are closer near its ends, where the vertices' labels are.
 * @param {Route["legs"][number]} leg @returns {Patch[]}
 */
function dotsAlong(leg) {
  const near = [10, 20].map((pixels) => Math.min(pixels / distance(leg.from, leg.to), 1));
  const shares = [...range(13).map((k) => k / 12), ...near.flatMap((share) => [share, 1 - share])];
  return shares.map((share) => ({ ...pointOn(leg, share), width: 5, height: 5 }));
}

export class LabelPlacer {
  /** @type {Patch[]} */ #taken;
  /** @type {Patch[][]} */ #lines;
  #box;
  #radius;

  /** @param {Point[]} points @param {number} radius @param {Route[]} routes @param {Box} box */
  constructor(points, radius, routes, box) {
    this.#box = box;
    this.#radius = radius;
    this.#taken = points.map((point) => ({ ...point, width: 2 * radius, height: 2 * radius }));
    const tips = routes.flatMap(({ legs }) => legs.filter((leg) => leg.arrow));
    for (const { from, via, to } of tips) {
      this.#taken.push({ ...towards(to, via ?? from, 5), width: 11, height: 11 });
    }
    this.#lines = routes.map(({ legs }) => legs.flatMap(dotsAlong));
  }

  /** @param {Patch} patch */
  reserve(patch) {
    this.#taken.push(patch);
  }

  /** @param {Point} vertex @param {number} width @param {number} height */
  beside(vertex, width, height) {
    const gap = this.#radius * 1.25 + 4;
    const spots = [2, 6, 0, 4, 1, 3, 5, 7, 1.5, 2.5, 5.5, 6.5].map((eighth) => {
      const angle = (eighth * Math.PI) / 4;
      const { x, y } = polar(vertex, angle, gap);
      return { x: x + (Math.cos(angle) * width) / 2, y: y + (Math.sin(angle) * height) / 2 };
    });
    return this.#take(spots, width, height, -1);
  }

  /** @param {Route} route @param {number} edge @param {number} width @param {number} height */
  along({ legs, junction }, edge, width, height) {
    const leg = legs.find(({ arrow }) => arrow) ?? legs[0];
    const shares = junction ? [0.42, 0.55, 0.3] : [0.5, 0.4, 0.6, 0.3, 0.7, 0.2];
    return this.#take(
      shares.map((share) => pointOn(leg, share)),
      width,
      height,
      edge,
    );
  }

  /** @param {Point[]} spots @param {number} width @param {number} height @param {number} own */
  #take(spots, width, height, own) {
    const { width: across, height: down } = this.#box;
    const frame = { x: across / 2, y: down / 2, width: across, height: down };
    const patches = spots.map((spot) => ({ ...spot, width, height }));
    const chosen = bestOf(patches, (patch) => {
      let clash = 4 * (width * height - overlap(patch, frame));
      for (const other of this.#taken) clash += 3 * overlap(patch, other);
      this.#lines.forEach((dots, edge) => {
        if (edge !== own) for (const dot of dots) clash += overlap(patch, dot);
      });
      return -Math.round(clash);
    });
    this.#taken.push(chosen);
    return chosen;
  }
}
