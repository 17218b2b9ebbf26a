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

/** A count with commas between its thousands. */
export const commas = new Intl.NumberFormat("en").format;

/** @param {number} count @param {string} noun */
export const counted = (count, noun, plural = `${noun}s`) =>
  `${commas(count)} ${count === 1 ? noun : plural}`;

/** @param {string} text @param {number} most */
export function shortened(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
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
