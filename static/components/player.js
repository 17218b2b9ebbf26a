/** The player as a Streamlit component. It outlives reruns for as long as its film is the same. */

import { Player } from "../player/player.js";
import { tourBanner } from "../player/tour.js";

/**
 * @typedef {object} Data
 * @property {string} id
 * @property {string} film As JSON, which is parsed only when the id is new.
 * @property {string} verdict As JSON.
 * @property {PlayerOptions} options
 * @property {{ stops: import("../player/tour.js").Stop[], first: number } | null} tour
 */

/** @param {Component<Data>} component */
export function render({ data, parentElement }) {
  /** @type {HTMLElement & { shown?: { id: string, verdict: string, player: Player } }} */
  const host = parentElement;
  if (host.shown?.id === data.id && host.contains(host.shown.player.element)) {
    if (host.shown.verdict !== data.verdict) host.shown.player.judge(JSON.parse(data.verdict));
    host.shown.verdict = data.verdict;
    return;
  }
  host.shown?.player.destroy();
  host.querySelector(".sa-tour")?.remove();
  const player = new Player(JSON.parse(data.film), JSON.parse(data.verdict), data.options);
  if (data.tour) host.append(tourBanner(player, data.tour.stops, data.tour.first));
  host.append(player.element);
  // After a choice of graph, space should play it and not type into the list.
  if (document.activeElement?.closest(".st-key-widget-graph")) {
    /** @type {HTMLElement | null} */
    const play = player.element.querySelector(".sa-transport .sa-primary");
    play?.focus({ preventScroll: true });
  }
  host.shown = { id: data.id, verdict: data.verdict, player };
}
