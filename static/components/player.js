/** The player as a Streamlit component. It outlives reruns for as long as its film is the same. */

import { isInGraphPicker } from "../common/streamlit.js";
import { mount, Player } from "../player/player.js";

/**
 * @typedef {object} Data
 * @property {string} id
 * @property {string} film As JSON, which is parsed only when the id is new.
 * @property {string} optimum As JSON.
 * @property {PlayerOptions} options
 * @property {boolean} editable Whether the server takes changed weights.
 * @typedef {{ id: string, optimum: string, player: Player }} Shown
 * @typedef {HTMLElement & { shown?: Shown, told?: string, stopListening?: () => void }} Host
 */

/** @param {Film} a @param {Film} b */
const sameGraph = (a, b) =>
  a.kind === b.kind && a.title === b.title && `${a.objective.names}` === `${b.objective.names}`;

/**
 * Builds a player. It keeps the old one's view for the same graph, and its place for a what-if.
 * @param {Player | undefined} old @param {Film} film @param {OptimumData} optimum
 * @param {PlayerOptions} options
 */
function nextPlayer(old, film, optimum, options) {
  if (!old || !sameGraph(old.film, film)) return new Player(film, optimum, options);
  const secret = options.secret && !old.revealed;
  const kept = { ...old.viewState, place: null, nudges: old.graphPanel.nudges, secret };
  const player = new Player(film, optimum, { ...options, ...kept });
  if (old.whatIf || player.whatIf) {
    const { head } = player;
    head.seek(old.head.frame === old.head.last ? head.last : head.settledAt(old.head.place.at));
  }
  return player;
}

/** @param {Component<Data>} component */
export function render(component) {
  /** @type {Host} */
  const host = component.parentElement;
  show(host, component);
  /** The server writes the exported page, so it must hear what is on display, but only now. */
  function tell() {
    const state = Object.entries(host.shown?.player.viewState ?? {}).filter(
      ([, value]) => value !== null,
    );
    if (!host.isConnected || JSON.stringify(state) === (host.told ?? "[]")) return;
    host.told = JSON.stringify(state);
    component.setStateValue("view_state", Object.fromEntries(state));
  }
  host.stopListening?.();
  document.addEventListener("sa-sharing", tell);
  host.stopListening = () => document.removeEventListener("sa-sharing", tell);
  return host.stopListening;
}

/** @param {Host} host @param {Component<Data>} component */
function show(host, { data, setTriggerValue }) {
  const old = host.shown?.player;
  if (old && host.shown?.id === data.id && host.contains(old.element)) {
    if (host.shown.optimum !== data.optimum) old.setOptimum(JSON.parse(data.optimum));
    host.shown.optimum = data.optimum;
    return;
  }
  /** @type {PlayerOptions["askWhatIf"]} */
  const askWhatIf = (weights, keep = false) => setTriggerValue("what_if", { weights, keep });
  const options = { ...data.options, askWhatIf: data.editable ? askWhatIf : undefined };
  const edge = document.activeElement?.getAttribute("data-edge");
  old?.destroy();
  const player = mount(host, () =>
    nextPlayer(old, JSON.parse(data.film), JSON.parse(data.optimum), options),
  );
  host.shown = player ? { id: data.id, optimum: data.optimum, player } : undefined;
  if (!player) return;
  // After a choice of graph, space should play it and not type into the list.
  const wanted = isInGraphPicker() ? ".sa-transport .sa-primary" : `[data-edge="${edge}"]`;
  /** @type {HTMLElement | null} */
  const control = player.element.querySelector(wanted);
  control?.focus({ preventScroll: true });
}
