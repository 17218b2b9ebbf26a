/** A run's story, told as it plays. Each paragraph shows from its temperature on. */

import { el } from "../common/dom.js";
import { typeset } from "../common/typeset.js";

/**
 * @param {import("./playback.js").Playback} playback @param {[from: number, text: string][]} story
 * @returns {Tab}
 */
export function storyTab({ film, scene }, story) {
  const told = el("p", { "data-value": "story" });
  const count = el("small");
  let shown = -1;
  return {
    id: "story",
    label: "Story",
    element: el("div", { class: "sa-story" }, count, told),
    show({ frame }) {
      // A paragraph beyond the temperature 1 belongs to the result.
      const now = frame < scene.sweep ? film.frames.temperature[frame] : Infinity;
      const place = Math.max(
        story.findLastIndex(([from]) => from <= now),
        0,
      );
      if (place === shown) return;
      shown = place;
      count.textContent = `Part ${place + 1} of ${story.length}${place + 1 < story.length ? ". Play or step to go on." : ""}`;
      told.replaceChildren(typeset(story[place][1]));
    },
  };
}
