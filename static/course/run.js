/** A stop whose figure is a panel or two of the player. */

import { button, el, put } from "../common/dom.js";
import { chancesTab } from "../player/chances.js";
import { Chart } from "../player/chart.js";
import { GraphPanel } from "../player/graph_panel.js";
import { narration } from "../player/narration.js";
import { Playback } from "../player/playback.js";
import { setsTab } from "../player/sets.js";
import { temperatureSlider } from "../player/transport.js";
import { tryoutTab } from "../player/tryout.js";
import { beside, choiceButtons, panel, stacked, verticesIn } from "./panels.js";

/**
 * @typedef {object} RunSetup
 * @property {("graph" | "chart" | "chances" | "sets")[]} [panels] From the top down.
 * @property {boolean} [told] Whether the run's own sentence is the status line.
 * @property {string[]} [chosen] The set with which the student starts to choose vertices.
 * @property {string} [label] Of the button, which takes up to `steps` steps.
 * @property {number} [steps]
 * @property {string[]} [choices]
 * @property {string | number | string[]} [answer] The right choice, temperature, or vertices.
 */

/** @param {Playback} playback @param {RunSetup} setup */
function stepButton({ head, scene }, { label = "", steps }) {
  const opening = head.frame;
  let taken = 0;
  const spent = () => head.frame === head.last || taken === steps;
  const control = button(label, () => {
    const again = spent();
    taken = again ? 0 : taken + 1;
    if (again) head.seek(opening);
    // The check has a stop of its own.
    else
      do head.step(1);
      while (scene.phase(head.frame) === "check");
    put(control, spent() ? "Go back" : label);
  });
  return control;
}

/**
 * @param {Playback} playback @param {string} kind @param {RunSetup} setup @param {ReportAction} report
 * @returns {Pick<Lesson, "control" | "status" | "forward"> & Pick<Tab, "overlay">}
 */
function controlOf(playback, kind, setup, report) {
  const { answer, choices = [], chosen = [] } = setup;
  if (kind === "vertices") {
    const tryout = tryoutTab(playback, (tried) => report("try", tried));
    tryout.start(chosen);
    playback.pick = (vertex) => (vertex === null ? undefined : tryout.pick(vertex));
    playback.onChange(tryout.show);
    const forward = () => {
      const held = tryout.overlay().view.marks;
      const wanted = /** @type {string[]} */ (answer);
      const next = playback.objective.names.findIndex(
        (name, v) => wanted.includes(name) !== held[v] > 0,
      );
      tryout.pick(Math.max(next, 0));
    };
    return { control: tryout.chooser, status: tryout.told, overlay: tryout.overlay, forward };
  }
  if (kind === "slider") {
    const slider = temperatureSlider(playback);
    playback.onChange(slider.slide);
    playback.onChange(slider.write);
    return {
      control: slider.element,
      forward: () => playback.head.seek(playback.head.settledAt(Number(answer))),
    };
  }
  if (kind === "choice") {
    const status = el("p");
    const { element, buttons } = choiceButtons(choices, (place) => {
      put(status, choices[place] === answer ? "" : "Not quite. Count again.");
      if (choices[place] === answer) report("choice", {});
    });
    return {
      control: element,
      status,
      forward: () => buttons[choices.indexOf(`${answer}`)].click(),
    };
  }
  const control = stepButton(playback, setup);
  return { control, forward: () => control.click() };
}

/**
 * @param {{ film: string, optimum: string }} run @param {string} kind Of its control.
 * @param {PlayerOptions & RunSetup} setup @param {ReportAction} report
 * @returns {Lesson}
 */
export function runLesson(run, kind, setup, report) {
  const options = { view: /** @type {ViewName} */ ("network"), secret: true, bare: true, ...setup };
  const playback = new Playback(JSON.parse(run.film), JSON.parse(run.optimum), options);
  const { film } = playback;
  playback.pick = () => {};
  const { overlay, ...control } = controlOf(playback, kind, setup, report);
  let target = "";
  const panels = (setup.panels ?? ["graph"]).map((name) => {
    /** @param {View} view */
    const lit = (view) => ({ ...view, lit: verticesIn(film.objective.names, target) });
    if (name === "graph" || name === "chart") {
      const shown =
        name === "graph" ? new GraphPanel(playback, options) : new Chart(playback, options);
      shown.refresh();
      playback.onChange((view) => {
        const over = overlay?.();
        shown.show(lit({ ...view, ...over?.view }));
        shown.write(view.frame, over?.caption);
      });
      return shown.element;
    }
    const tab =
      name === "sets" && film.kind === "matroid"
        ? setsTab(film, "sets")
        : chancesTab(playback, options);
    playback.onChange((view) => tab.show(lit(view)));
    return panel(tab.element);
  });
  const sentence = setup.told ? narration(playback) : null;
  playback.onChange(({ frame }) => {
    sentence?.show();
    report(
      "frame",
      Object.fromEntries(Object.entries(film.frames).map(([name, all]) => [name, all[frame]])),
    );
  });
  playback.render();
  return {
    figure: (panels.length > 1 ? stacked : beside)(...panels),
    status: sentence?.element,
    ...control,
    light(name) {
      playback.litCurve = target = name;
      playback.render();
    },
  };
}
