/** (1 − s)·Φ′ ≥ 1 − 2Φ − (2s − shift)·β. The tests hold these numbers against core/theory. */

/** @param {ProofStart} start @param {number} beta */
export const floorOf = ({ floor }, beta) => floor[0] + floor[1] * beta;

/** @param {ProofData} proof @param {number} s @param {number} value @param {number} beta */
export const leastSlope = ({ shift }, s, value, beta) =>
  (1 - 2 * value - (2 * s - shift) * beta) / (1 - s);

/**
 * The solution from Φ(s0) = value0, and its peak.
 * @param {ProofData} proof @param {number} s0 @param {number} value0 @param {number} beta
 */
export function solution({ shift }, s0, value0, beta) {
  const drift = (/** @type {number} */ s) => 0.5 + beta * (1 + shift / 2 - 2 * s);
  const lag = drift(s0) - value0;
  const curve = (/** @type {number} */ s) => drift(s) - ((1 - s) / (1 - s0)) ** 2 * lag;
  const at = lag > 0 ? Math.max(s0, 1 - (beta * (1 - s0) ** 2) / lag) : s0;
  return { curve, at, peak: curve(at) };
}

/** @param {ProofData} proof @param {ExhibitSettings} settings */
export function outcomeOf(proof, settings) {
  const s0 = Math.max(settings.s0 ?? proof.paper.s0, proof.lowest);
  // The paper's start value depends on β; a value that the user sets does not.
  const start = (/** @type {number} */ beta) => settings.value0 ?? floorOf(proof.paper, beta);
  let [critical, above] = [0, 1];
  while (above - critical > 1e-13) {
    const middle = (critical + above) / 2;
    if (solution(proof, s0, start(middle), middle).peak >= middle) critical = middle;
    else above = middle;
  }
  const beta = settings.beta ?? critical;
  const value0 = start(beta);
  // Algorithm 1's Φ never falls, so what is proven at one p holds at every later one.
  const usable = [proof.paper, ...proof.failed].filter(
    (known) => known.s0 === s0 || (proof.symbol === "p" && known.s0 < s0),
  );
  const proven = value0 <= Math.max(0, ...usable.map((known) => floorOf(known, beta))) + 1e-12;
  return { s0, value0, beta, critical, proven, ...solution(proof, s0, value0, beta) };
}
