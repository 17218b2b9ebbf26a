/** What can stand under a stop's words. Each reports what the user does, with its readings. */
import { button, el, put } from "../common/dom.js";
import { typeset } from "../common/typeset.js";
import { GraphCanvas } from "../graph/canvas.js";
import { Chart } from "../player/chart.js";
import { GraphPanel } from "../player/graph_panel.js";
import { Playback } from "../player/playback.js";
import { temperatureSlider } from "../player/transport.js";
import { tryoutTab } from "../player/tryout.js";
import { mountExhibit } from "../theory/exhibits.js";
import { boxesExhibit } from "./boxes.js";
import { landscapeExhibit } from "./landscape.js";
import { lesson, panel, setView } from "./layout.js";

/**
 * @typedef {{ kind: "run" | "exhibit" | "boxes" | "landscape" | "pictures", data: any }} StageData
 * @typedef {(event: string, readings: Record<string, any>) => void} Report
 *
 * @typedef {object} RunSetup
 * @property {"graph" | "chart" | "tab"} [figure] If none is named, the graph with its sentence.
 * @property {boolean} [aside] Whether the graph stands beside the figure, where there is room.
 * @property {string[]} [chosen] The set with which the user starts to choose vertices.
 * @property {string} [button] It takes a step, up to `steps` of them, or else plays the run.
 * @property {number} [steps]
 * @property {string[]} [choices] With no `answer`, each is a guess, and plays the run.
 * @property {string} [answer]
 */

const PLAY_SECONDS = 6;

/** @param {Playback} playback @param {RunSetup} setup */
function runButton(playback, { button: label = "", steps }) {
  const { head, scene } = playback;
  const opening = head.frame;
  let taken = 0;
  const spent = () => head.frame === head.last || taken === steps;
  const control = button(label, () => {
    if (!steps) return head.toggle();
    const again = spent();
    taken = again ? 0 : taken + 1;
    if (again) return head.seek(opening);
    // The check has a stop of its own.
    do head.step(1);
    while (scene.phase(head.frame) === "check");
  });
  playback.onChange(() => put(control, head.playing ? "Pause" : spent() ? "Go back" : label));
  return control;
}

/** @param {Playback} playback @param {RunSetup} setup @param {Report} report */
function runChoices({ head }, { choices = [], answer }, report) {
  const told = el("span", { role: "status" });
  const buttons = choices.map((choice, place) =>
    button(choice, () => {
      for (const [k, other] of buttons.entries())
        other.setAttribute("aria-pressed", `${k === place}`);
      put(told, answer && choice !== answer ? "Not quite. Count again." : "");
      if (choice === answer) report("choice", {});
      else if (!answer && !head.playing) head.toggle();
    }),
  );
  return el("div", { class: "sa-buttons" }, ...buttons, told);
}

/**
 * A player, of which one figure and one control are on the page.
 * @param {{ film: string, optimum: string }} run @param {string} control
 * @param {PlayerOptions & RunSetup} setup @param {Report} report
 */
function runLesson(run, control, setup, report) {
  const { chosen, figure, aside } = setup;
  const options = /** @type {const} */ ({ view: "network", secret: true, bare: true });
  const playback = new Playback(JSON.parse(run.film), JSON.parse(run.optimum), {
    ...options,
    ...setup,
  });
  const { head, film, scene } = playback;
  head.setSpeed(film.frames.time[head.last] / PLAY_SECONDS);
  const graph = new GraphPanel(playback, { ...options, ...setup });
  const chart = figure === "chart" ? new Chart(playback, options) : null;
  const tab = chosen ? tryoutTab(playback, (tried) => report("try", tried)) : null;
  const phase = scene.phasePanels?.().find(({ id }) => id === setup.tab);
  const slider = temperatureSlider(playback);
  const sentence = el("p", { "data-value": "sentence" });
  tab?.start(chosen ?? []);
  playback.pick = (vertex) => (vertex === null ? undefined : tab?.pick(vertex));
  chart?.refresh();
  /** @type {Record<string, () => HTMLElement | undefined>} */
  const controls = {
    vertices: () => tab?.element,
    slider: () => slider.element,
    button: () => runButton(playback, setup),
    choice: () => runChoices(playback, setup, report),
  };
  const shown = chart?.element ?? (phase ? panel(phase.element) : graph.element);
  graph.element.classList.toggle("sa-aside", Boolean(aside));
  const element = lesson(
    aside ? [graph.element, shown] : [shown],
    controls[control]() ?? el("div"),
    chosen || figure ? "" : el("div", { class: "sa-telling" }, sentence),
  );
  playback.onChange((view) => {
    const overlay = tab?.overlay();
    graph.show({ ...view, ...overlay?.view });
    graph.write(view.frame, overlay?.caption);
    chart?.show(view);
    chart?.write(view.frame);
    phase?.show(view);
    tab?.show();
    slider.slide();
    slider.write();
    put(sentence, scene.sentence(view.frame, playback.optimum));
    const columns = Object.entries(film.frames);
    report("frame", Object.fromEntries(columns.map(([name, all]) => [name, all[view.frame]])));
  });
  playback.render();
  return element;
}

/**
 * @param {{ graph: GraphData, pictures: { caption: string, x: number[] }[] }} data
 * @param {{ button: string }} setup It brings in the second picture.
 * @param {Report} report
 */
function picturesLesson({ graph, pictures }, setup, report) {
  const panels = pictures.map(({ caption, x }) => {
    const canvas = new GraphCanvas(graph, "The graph", () => {});
    canvas.surface.show(setView(x));
    return panel(el("h2", {}, typeset(caption)), canvas.element);
  });
  panels[1].classList.add("sa-unsaid");
  const reveal = () => {
    panels[1].classList.remove("sa-unsaid");
    report("shown", {});
  };
  return lesson(panels, button(setup.button, reveal));
}

/**
 * @param {HTMLElement} host @param {StageData} stage @param {string} control
 * @param {any} setup @param {Report} report
 * @returns {() => void} Takes the stage down again.
 */
export function mountStage(host, { kind, data }, control, setup, report) {
  if (kind === "run") {
    host.append(runLesson(data, control, setup, report));
    return () => host.replaceChildren();
  }
  if (kind === "pictures") host.append(picturesLesson(data, setup, report));
  else if (kind === "landscape")
    host.append(landscapeExhibit(data, /** @type {any} */ (control), setup, report));
  else if (kind === "boxes") host.append(boxesExhibit(data, setup, report));
  else {
    mountExhibit(host, data, {
      settings: setup,
      compact: true,
      onChange: (settings, { readings, settled }) =>
        report("change", { ...settings, ...readings, settled }),
    });
  }
  host.querySelector(`[data-control="${control}"]`)?.classList.add("sa-asked");
  return () => host.replaceChildren();
}
