/** @typedef {{ x: number, y: number }} Point */

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** @param {Point} a @param {Point} b @param {number} share */
export const between = (a, b, share) => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** @param {Point} from @param {Point} to @param {number} length */
export const towards = (from, to, length) => between(from, to, length / (distance(from, to) || 1));

/** @param {Point} from @param {number} angle @param {number} length */
export const polar = (from, angle, length) => ({
  x: from.x + Math.cos(angle) * length,
  y: from.y + Math.sin(angle) * length,
});

/** @param {Point} from @param {Point} to */
export const bearing = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);

/** @param {Point[]} points */
export const centroid = (points) => ({
  x: points.reduce((sum, point) => sum + point.x, 0) / points.length,
  y: points.reduce((sum, point) => sum + point.y, 0) / points.length,
});

/** @param {Point} point @param {Point} a @param {Point} b */
export function distanceToSegment(point, a, b) {
  const along = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
  const share = Math.min(Math.max(along / (distance(a, b) ** 2 || 1), 0), 1);
  return distance(point, between(a, b, share));
}

/**
 * Positive when c lies to the right of the way from a to b, as seen on a screen.
 * @param {Point} a @param {Point} b @param {Point} c
 */
export const side = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** @param {Point[]} points The convex hull, clockwise on a screen. */
export function hull(points) {
  const sorted = [...points].sort((a, b) => a.x - b.x || a.y - b.y);
  return [sorted, [...sorted].reverse()].flatMap((run) => {
    /** @type {Point[]} */
    const chain = [];
    for (const point of run) {
      while (
        chain.length > 1 &&
        side(chain[chain.length - 2], chain[chain.length - 1], point) <= 0
      ) {
        chain.pop();
      }
      chain.push(point);
    }
    return chain.slice(0, -1);
  });
}

/**
 * The first of the candidates that score highest.
 * @template Candidate
 * @param {Candidate[]} candidates
 * @param {(candidate: Candidate) => number} score
 */
export function bestOf(candidates, score) {
  const scores = candidates.map(score);
  return candidates[Math.max(scores.indexOf(Math.max(...scores)), 0)];
}
