/** The entry point of the static site's own pages. */

import { mount, Player } from "../player/player.js";
import { mountExhibit } from "../theory/exhibits.js";
import { explainTerms } from "./explain.js";
import { Tour } from "./tour.js";

/** @param {HTMLElement} host @param {Course} course */
function startTour(host, course) {
  const tour = new Tour(course);
  const asked = [...new URLSearchParams(location.search)].flatMap(([name, text]) => {
    const value = name === "lesson" ? text : Number.parseInt(text, 10);
    return Number.isNaN(value) ? [] : [[name, value]];
  });
  new MutationObserver(() => {
    try {
      history.replaceState(null, "", `?${tour.element.dataset.link}`);
    } catch {
      // A sandboxed frame may not change its address. The Tour works without.
    }
  }).observe(tour.element, { attributeFilter: ["data-link"] });
  host.append(tour.element);
  tour.open(Object.fromEntries(asked));
}

/** Fills each element that has a `data-part`, from the data in its script element. */
export function start() {
  explainTerms();
  for (const host of document.querySelectorAll("div")) {
    if (!host.dataset.part) continue;
    const content = JSON.parse(host.textContent ?? "");
    host.replaceChildren();
    if (host.dataset.part === "tour") startTour(host, content);
    else if (host.dataset.part === "exhibit") mountExhibit(host, content);
    else {
      const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
      const options = { ...content.options, play: content.options.play && !calm };
      mount(host, () => new Player(JSON.parse(content.film), JSON.parse(content.optimum), options));
    }
  }
}
