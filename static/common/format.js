/**
 * A number to so many significant digits, though never rounding away whole digits.
 * @param {number} value
 */
export function num(value, digits = 5) {
  const size = Math.abs(value);
  let text;
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) {
    text = value.toExponential(Math.min(digits, 3) - 1).replace(/\.?0*e\+?/, "e");
  } else if (size >= 10 ** digits) text = value.toFixed(0);
  else text = `${Number(value.toPrecision(digits))}`;
  return text.replaceAll("-", "−");
}

/** @param {number} value */
export const signed = (value, digits = 3) => (value > 0 ? "+" : "") + num(value, digits);

/** @param {number} share A lower bound, which must claim no more than is proven. */
export const roundedDown = (share) => num(Math.floor(share * 1000) / 1000);

/** A count with commas between its thousands. */
export const commas = new Intl.NumberFormat("en").format;

/** @param {number} count @param {string} noun */
export const counted = (count, noun, plural = `${noun}s`) =>
  `${commas(count)} ${count === 1 ? noun : plural}`;

/** Letters that are written from right to left, and the controls that can turn text round. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** @param {string} text A user's name, fenced so that it cannot reorder the text around it. */
export const isolated = (text) => (RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text);

/** @param {string} text @param {number} most It is isolated, too. */
export function shortened(text, most) {
  const letters = [...text];
  return isolated(letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text);
}

/**
 * @param {Abridged} set
 * @param {string[]} names
 */
export function braced(set, names, most = 30) {
  if (!set.size) return "∅";
  const listed = set.first.slice(0, most).map((vertex) => shortened(names[vertex], 24));
  const rest = set.size - listed.length;
  return `{${listed.join(", ")}${rest ? `, +${rest}` : ""}}`;
}

/** @param {Film} film @param {number} frame F, with its error if it is sampled. */
export const expectedText = ({ frames: { F, error } }, frame) =>
  error[frame] ? `${num(F[frame], 4)} ± ${num(error[frame], 2)}` : num(F[frame]);

/** @param {Film} film A function of the user's own has elements, and no vertices. */
export const nounsOf = (film) =>
  film.gradients ? ["element", "elements"] : ["vertex", "vertices"];
