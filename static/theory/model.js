/** The gadgets in closed form, for any k. The tests hold these numbers against core/hardness. */

/**
 * @param {ExhibitSettings} settings
 * @param {GadgetsData} data
 * @returns {GadgetShape}
 */
export function shapeOf({ gadget: name, k, alpha, ell }, data) {
  if (name === "edge") return { name, k: 0, ell: 2, alpha: 0 };
  if (name === "bases") return { name, k, ell, alpha: 1 };
  return { name, k, ell: 2, alpha: alpha ?? data.paperAlpha[name] ?? 0 };
}

/** @param {GadgetShape} shape Two tails beat the paper's set once they are worth more than 1. */
export const tailsWin = (shape) => shape.name === "cardinality" && shape.alpha > 0.5;

/** @param {GadgetShape} shape */
export const optOf = (shape) => (tailsWin(shape) ? 2 * shape.alpha : 1);

/**
 * Whether the optimal set holds a vertex.
 * @param {GadgetShape} shape @param {number} fan
 * @param {number} tail Counted from 1; 0 is the head.
 */
export function isOptimal(shape, fan, tail) {
  if (tailsWin(shape)) return tail === 1;
  return tail === (fan === shape.ell - 1 ? 1 : 0);
}

/** @param {GadgetShape} shape @returns {CutChances} */
export const optimalChances = (shape) => ({
  fan: (fan) => Number(isOptimal(shape, fan, 1)),
  edge: Number(!tailsWin(shape)),
});

/** @param {GadgetShape} shape The feasible q, which is a symmetric point's chance on each head. */
export function qRange({ name, ell }) {
  if (name === "bases") return [1 - 1 / ell, 1 - 1 / ell];
  return [0, name === "independence" ? 0.5 : 1];
}

/**
 * What a symmetric point adds up to in one fan. A tail never lowers F, so the tails take all the room left.
 * @param {GadgetShape} shape @param {number} q
 */
export const fanTotal = ({ name, ell }, q) => (name === "cardinality" ? 1 - q : 1 / ell);

/** @param {GadgetShape} shape @param {number} q */
function fanChance(shape, q) {
  const { k } = shape;
  if (!k) return 0;
  const total = fanTotal(shape, q);
  // Through logarithms, (1 − z/k)^k keeps all its digits however large k is.
  return (1 - q) * -Math.expm1(k === Infinity ? -total : k * Math.log1p(-total / k));
}

/** @param {GadgetShape} shape @param {number} q @returns {CutChances} */
export const symmetricChances = (shape, q) => ({
  fan: () => fanChance(shape, q),
  edge: 2 * q * (1 - q),
});

/** @param {GadgetShape} shape @param {number} q */
export const symmetricValue = (shape, q) =>
  shape.alpha * shape.ell * fanChance(shape, q) + (1 - shape.alpha) * 2 * q * (1 - q);

/**
 * Finds a curve's maximum, on a grid that closes in on its best point.
 * @param {(at: number) => number} curve @param {number} low @param {number} high
 */
function maximum(curve, low, high) {
  const best = { at: low, value: curve(low) };
  for (let reach = high - low; reach > 1e-8; reach /= 16) {
    const from = Math.max(low, best.at - reach);
    const to = Math.min(high, best.at + reach);
    for (let step = 0; step <= 32; step++) {
      const at = from + ((to - from) * step) / 32;
      const value = curve(at);
      if (value > best.value) Object.assign(best, { at, value });
    }
  }
  return best;
}

/** @param {GadgetShape} shape */
export function bestSymmetric(shape) {
  const [low, high] = qRange(shape);
  const { at, value } = maximum((q) => symmetricValue(shape, q), low, high);
  return { q: at, value };
}

/** @param {GadgetShape} shape */
export const gapOf = (shape) => bestSymmetric(shape).value / optOf(shape);

/** @param {GadgetShape} shape The α of the least gap. */
export const bestAlpha = (shape) => maximum((alpha) => -gapOf({ ...shape, alpha }), 0, 1).at;

/** @param {number} ell What is known for bases of fractional packing number ν = ℓ/(ℓ − 1). */
export function baseResults(ell) {
  const nu = ell / (ell - 1);
  const hardness = gapOf({ name: "bases", k: Infinity, ell, alpha: 1 });
  return { nu, hardness, earlierHardness: 1 - 1 / nu, algorithm: (1 - 1 / nu) / 2 };
}
