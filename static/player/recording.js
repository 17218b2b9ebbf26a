/** The whole run as an animation, taken from the player as it steps through its timeline. */

import { button, el } from "../common/dom.js";
import { Gif } from "../common/gif.js";
import { range } from "../common/lists.js";
import { readPalette } from "../common/palette.js";
import { channelsOf } from "../common/raster.js";
import { snapshotCanvas } from "../common/snapshot.js";

const [PER_SECOND, LAST_SECONDS, MAX_WIDTH, TINTS] = [8, 5, 1400, 14];

/** @param {Palette} palette Each colour in tints towards the paper, and a coarse cube for the rest. */
function coloursOf({ paper, ...others }) {
  const ground = channelsOf(paper);
  const tints = Object.values(others)
    .map(channelsOf)
    .flatMap((colour) =>
      range(TINTS, 1).map((k) =>
        range(3).map((c) => Math.round(ground[c] + ((colour[c] - ground[c]) * k) / TINTS)),
      ),
    );
  const cube = range(64).map((k) => [k >> 4, (k >> 2) & 3, k & 3].map((level) => 20 + 70 * level));
  return [ground, ...tints, ...cube];
}

/** @param {import("./player.js").Player} player @returns {Promise<Blob | null>} Null if cancelled. */
export async function recordRun(player) {
  const { head, film } = player;
  const [{ time }, opening, revealed] = [film.frames, head.frame, player.revealed];
  const ticks = range(Math.ceil(time[head.last] * PER_SECOND)).map((k) =>
    head.frameAtTime(k / PER_SECOND),
  );
  const frames = [...new Set([...ticks, head.last])];
  const bar = el("progress", { max: `${frames.length}`, "aria-label": "Recording" });
  const dialog = el(
    "dialog",
    { class: "sa-keys sa-buttons" },
    "Recording",
    bar,
    button("Cancel", () => dialog.close()),
  );
  player.element.append(dialog);
  dialog.showModal();
  const canvas = el("canvas");
  const context = /** @type {CanvasRenderingContext2D} */ (
    canvas.getContext("2d", { willReadFrequently: true })
  );
  const zoom = Math.min(MAX_WIDTH / player.element.clientWidth, 1.5);
  const hundredths = (/** @type {number} */ frame) =>
    Math.round((100 * ticks.indexOf(frame)) / PER_SECOND);
  const ends = [
    ...frames.slice(1, -1).map(hundredths),
    Math.round((100 * ticks.length) / PER_SECOND),
  ];
  /** @type {{ gif: Gif, width: number, height: number } | null} */
  let file = null;
  [player.recording, player.revealed] = [true, false];
  try {
    for (const [k, frame] of frames.entries()) {
      head.seek(frame);
      bar.value = k;
      // A panel that has just appeared is laid out between the two.
      await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve));
      if (!dialog.open || !player.element.isConnected) return null;
      const { width, height } = snapshotCanvas(player.subject, zoom, canvas);
      file ??= {
        gif: new Gif(width, height, coloursOf(readPalette(player.element))),
        width,
        height,
      };
      const delay = k < ends.length ? ends[k] - (ends[k - 1] ?? 0) : 100 * LAST_SECONDS;
      file.gif.add(context.getImageData(0, 0, file.width, file.height), delay);
    }
    return file?.gif.finish() ?? null;
  } finally {
    dialog.close();
    dialog.remove();
    [player.recording, player.revealed] = [false, revealed];
    head.seek(opening);
  }
}
