/** The sentence under the figures. In playback it changes only with the film's passages. */

import { el, put } from "../common/dom.js";
import { commas, num, shortened } from "../common/format.js";
import { say, strong } from "../common/typeset.js";

const MAX_NAMED = 4;

/** @param {string[]} names @param {number[]} vertices @param {string} many The plural noun. */
export function listed(names, vertices, many) {
  if (vertices.length > MAX_NAMED) return say`${strong(commas(vertices.length))} ${many}`;
  const named = vertices.map((vertex) => say`${strong(shortened(names[vertex], 16))}`);
  return named.reduce((all, name, k) => say`${all}${k < named.length - 1 ? "," : " and"} ${name}`);
}

/** @param {Film} film @param {OptimumData} optimum The run's last words: its result, and who won. */
export function verdict({ result: { value }, localSearch }, { ratio }) {
  const share = ratio === "1" ? say`which is $OPT$` : say`${ratio} of $OPT$`;
  const result = say`The run returns ${strong(num(value))}, ${share}.`;
  if (localSearch === null) return result;
  if (Math.abs(value - localSearch) <= 1e-12 * value)
    return say`${result} ${strong("A draw:")} [[plain local search]] gets as much.`;
  const rival = num(localSearch, num(localSearch) === num(value) ? 12 : 5);
  return value > localSearch
    ? say`${result} ${strong("Annealing wins:")} [[plain local search]] is stuck at ${rival}.`
    : say`${result} ${strong("Plain local search wins")} here, with ${rival}.`;
}

/** @param {import("./playback.js").Playback} playback */
export function narration(playback) {
  const { film, head, scene } = playback;
  const element = el("p", { class: "sa-narration", "data-value": "sentence" });
  /** @type {{ frame: number, passage: number, optimum: OptimumData | null }} */
  let told = { frame: -1, passage: -1, optimum: null };
  return {
    element,
    show() {
      const [{ frame }, { optimum }] = [head, playback];
      const running = head.playing || playback.recording;
      // A screen reader could not keep up with playback, so only steps are read out.
      element.setAttribute("aria-live", running ? "off" : "polite");
      const passage = film.passages.findLastIndex((start) => start <= frame);
      // A pause keeps the sentence, so that it can be talked about.
      const same = running ? passage === told.passage : frame === told.frame;
      if (!same || optimum !== told.optimum) {
        const [from, to] = film.passages.slice(passage);
        const passing = running && frame < head.last;
        put(element, passing ? scene.passage(from, to, optimum) : scene.sentence(frame, optimum));
        told = { frame, passage: passing ? passage : -1, optimum };
      }
      told.frame = frame;
    },
  };
}
