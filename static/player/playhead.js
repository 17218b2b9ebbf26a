import { clamp } from "../common/dom.js";

export const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8];
const CALM_INTERVAL_MS = 700;

/**
 * The last place among the first `count` sorted values that is not above the target.
 * @param {number[]} sorted @param {number} target
 */
function lastAtMost(sorted, target, count = sorted.length) {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A cursor into a film's frames. It knows nothing of how they look. */
export class Playhead {
  frame = 0;
  playing = false;
  speed = 1;
  /** @type {(from: number, to: number) => number} May cut a move forward short. */
  gate = (_from, to) => to;
  /** @type {(seconds: number) => void} Hears the time pass, even while one frame is held. */
  onTick = () => {};
  #request = 0;
  #frames;
  #scene;
  #changed;

  /** @param {Frames} frames @param {Scene} scene @param {() => void} changed */
  constructor(frames, scene, changed) {
    this.#frames = frames;
    this.#scene = scene;
    this.#changed = changed;
    this.last = frames.kind.length - 1;
  }

  /** @param {number} frame */
  seek(frame) {
    cancelAnimationFrame(this.#request);
    this.playing = false;
    this.frame = clamp(frame, 0, this.last);
    this.#changed();
  }

  /** @param {1 | -1} direction To the next frame at which something happens. */
  step(direction) {
    let frame = clamp(this.frame + direction, 0, this.last);
    while (frame > 0 && frame < this.last && !this.#scene.isStop(frame)) frame += direction;
    this.seek(direction > 0 ? this.gate(this.frame, frame) : frame);
  }

  /** @param {1 | -1} direction To the neighbouring temperature. */
  stride(direction) {
    const { step } = this.#frames;
    let frame = Math.min(this.frame, this.#scene.sweep);
    const here = step[Math.min(frame, this.#scene.sweep - 1)];
    while (frame >= 0 && frame < this.#scene.sweep && step[frame] === here) frame += direction;
    if (frame >= this.#scene.sweep && direction > 0) this.seek(this.last);
    else
      this.seek(this.settledAt(this.#frames.temperature[clamp(frame, 0, this.#scene.sweep - 1)]));
  }

  /** @param {number} temperature The frame after the local search at the nearest temperature. */
  settledAt(temperature) {
    const { temperature: all, kind } = this.#frames;
    const { sweep } = this.#scene;
    const below = lastAtMost(all, temperature, sweep);
    const nearer = below + 1 < sweep && all[below + 1] - temperature < temperature - all[below];
    let frame = nearer ? lastAtMost(all, all[below + 1], sweep) : below;
    while (kind[frame] === "check" || kind[frame] === "relax") frame--;
    return frame;
  }

  /** @param {number} seconds A slider rounds its end, so that is given a little room. */
  frameAtTime(seconds) {
    return lastAtMost(this.#frames.time, seconds + 1e-6);
  }

  /** @returns {Place} */
  get place() {
    const { temperature } = this.#frames;
    const at = temperature[Math.min(this.frame, this.#scene.sweep - 1)];
    return { at, move: this.frame - temperature.indexOf(at) };
  }

  /** @param {Place} place */
  frameOf({ at, move }) {
    const { temperature } = this.#frames;
    const first = temperature.indexOf(temperature[this.settledAt(at)]);
    return clamp(first + move, 0, this.last);
  }

  /** @param {number} speed */
  setSpeed(speed) {
    this.speed = speed;
    this.#changed();
  }

  /** @param {1 | -1} direction */
  changeSpeed(direction) {
    this.setSpeed(SPEEDS[SPEEDS.indexOf(this.speed) + direction] ?? this.speed);
  }

  toggle() {
    if (this.playing) this.seek(this.frame);
    else this.#play();
  }

  #play() {
    const { time } = this.#frames;
    const interval = matchMedia("(prefers-reduced-motion: reduce)").matches ? CALM_INTERVAL_MS : 0;
    if (this.frame === this.last) this.frame = 0;
    let [position, previous] = [time[this.frame], performance.now()];
    /** @param {number} now */
    const tick = (now) => {
      this.#request = requestAnimationFrame(tick);
      if (now - previous < interval) return;
      // A hidden tab gets no frames, and must not leap ahead when it comes back.
      position += (clamp(now - previous, 0, 1000) / 1000) * this.speed;
      previous = now;
      const wanted = Math.max(lastAtMost(time, position), this.frame);
      const allowed = this.gate(this.frame, wanted);
      if (allowed !== wanted || allowed === this.last) this.seek(allowed);
      else if (allowed !== this.frame) {
        this.frame = allowed;
        this.#changed();
      }
      if (this.playing) this.onTick(position);
    };
    this.playing = true;
    this.#request = requestAnimationFrame(tick);
    this.#changed();
  }
}
