/** What can stand under a stop's words. Each reports what the user does, with its readings. */

import { Player } from "../player/player.js";
import { mountExhibit } from "../theory/exhibits.js";
import { boxesExhibit } from "./boxes.js";

/**
 * @typedef {{ kind: "run" | "exhibit" | "boxes", data: any }} StageData
 * @typedef {(event: string, readings: Record<string, any>) => void} Report
 * @typedef {{ find: (part: string) => HTMLElement | null, destroy: () => void }} Mounted
 */

/** @type {Record<string, string>} */
const PLAYER_PARTS = {
  graph: ".sa-graph",
  tabs: ".sa-tabs",
  chart: ".sa-chart",
  slider: ".sa-temperature",
  buttons: ".sa-transport .sa-buttons",
};

/**
 * @param {HTMLElement} host
 * @param {{ film: string, optimum: string }} run
 * @param {PlayerOptions & { chosen?: string[] }} setup
 * @param {Report} report
 * @returns {Mounted}
 */
function mountRun(host, run, { chosen, ...options }, report) {
  const player = new Player(JSON.parse(run.film), JSON.parse(run.optimum), options);
  host.append(player.element);
  if (chosen) player.tryout?.start(chosen);
  player.element.classList.toggle("sa-bare", Boolean(chosen));
  player.render();
  const columns = Object.entries(player.film.frames);
  /** @type {Record<string, (detail: any) => Record<string, any>>} */
  const readings = {
    frame: (frame) => Object.fromEntries(columns.map(([name, column]) => [name, column[frame]])),
    try: (detail) => detail,
    roll: (count) => ({ count }),
    tab: (name) => ({ name }),
    chart: () => ({}),
  };
  for (const [event, read] of Object.entries(readings)) {
    player.element.addEventListener(`sa-${event}`, (fired) =>
      report(event, read(/** @type {CustomEvent} */ (fired).detail)),
    );
  }
  return {
    find: (part) => host.querySelector(PLAYER_PARTS[part]),
    destroy: () => player.destroy(),
  };
}

/**
 * @param {HTMLElement} host
 * @param {StageData} stage
 * @param {object} setup
 * @param {Report} report
 * @returns {Mounted}
 */
export function mountStage(host, { kind, data }, setup, report) {
  if (kind === "run") return mountRun(host, data, setup, report);
  if (kind === "boxes") host.append(boxesExhibit(data, setup, report));
  else {
    mountExhibit(host, data, {
      settings: setup,
      compact: true,
      onChange: (settings, { readings, settled }) =>
        report("change", { ...settings, ...readings, settled }),
    });
  }
  return {
    find: (part) => host.querySelector(`[data-control="${part}"]`),
    destroy: () => host.replaceChildren(),
  };
}
