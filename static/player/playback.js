/** A run under a cursor. Each panel is built from this alone, and shows the frame under the cursor. */

import { unpack } from "../common/packed.js";
import { CutFunction } from "../graph/cut.js";
import { matroidScene } from "./matroid.js";
import { Playhead } from "./playhead.js";
import { unconstrainedScene } from "./unconstrained.js";

export class Playback {
  /** @type {number | null} */ selected = null;
  /** The curve that a lesson's text is pointing at. */
  litCurve = "";
  /** Whether the user is asked for each move before it is shown. */
  predicting = false;
  /** Whether each frame is being saved, so that nothing may lag behind the cursor. */
  recording = false;
  /** @type {((view: View) => void)[]} */ #listeners = [];

  /** @param {Film} film @param {OptimumData} optimum @param {PlayerOptions} options */
  constructor(film, optimum, options = {}) {
    this.film = film;
    this.optimum = optimum;
    this.options = options;
    this.whatIf = options.whatIf ?? null;
    this.revealed = !options.secret;
    const objective = new CutFunction(film.objective);
    this.objective = objective;
    this.moves = { vertex: unpack(film.moves.vertex), frame: unpack(film.moves.frame) };
    this.scene =
      film.kind === "matroid" ? matroidScene(film, objective) : unconstrainedScene(film, objective);
    this.head = new Playhead(film.frames, this.scene, () => this.render());
    if (options.place) this.head.frame = this.head.frameOf(options.place);
    const named = typeof options.vertex === "string" ? objective.names.indexOf(options.vertex) : -1;
    if (named >= 0) this.selected = named;
  }

  /** Whether the charts may show what lies ahead of the cursor. */
  get showsAhead() {
    return this.revealed && !this.predicting;
  }

  /** @param {(view: View) => void} listener Called whenever there is something new to show. */
  onChange(listener) {
    this.#listeners.push(listener);
  }

  render() {
    const { head, scene, selected } = this;
    if (head.frame === head.last) this.revealed = true;
    const view = { ...scene.view(head.frame), selected, still: this.recording };
    for (const listener of this.#listeners) listener(view);
  }

  reveal() {
    this.revealed = true;
    this.render();
  }

  /** @param {number | null} vertex It lights up in every figure. */
  select(vertex) {
    this.selected = vertex;
    this.render();
  }

  /**
   * Takes a click on a vertex, or beside all.
   * @param {number | null} vertex @param {boolean} _inspect Whether details would be welcome.
   */
  pick(vertex, _inspect = true) {
    this.select(vertex);
  }
}
