/** Each kind of figure that can stand beside a stop's words. */

import { createExhibit } from "../theory/exhibits.js";
import { landscapeLesson } from "./landscape.js";
import { proofLesson } from "./proof.js";
import { runLesson } from "./run.js";
import { slidesLesson } from "./slides.js";

/**
 * @param {ExhibitData} data @param {string} control
 * @param {Partial<ExhibitSettings> & { answer?: Partial<ExhibitSettings> }} setup @param {ReportAction} report
 * @returns {Lesson}
 */
function exhibitLesson(data, control, { answer, ...settings }, report) {
  const exhibit = createExhibit(data, {
    settings,
    bare: true,
    onChange: (now, { readings, settled }) => report("change", { ...now, ...readings, settled }),
  });
  const parts = exhibit.parts.lesson?.(control);
  if (!parts) throw new Error(`The exhibit ${data.name} has no lesson.`);
  exhibit.set({});
  return {
    forward: () => exhibit.change(answer ?? {}),
    light: (lit) => exhibit.set({ lit }),
    ...parts,
  };
}

/** @type {Record<FigureData["kind"], (data: never, control: never, setup: never, report: ReportAction) => Lesson>} */
const LESSONS = {
  run: runLesson,
  landscape: landscapeLesson,
  slides: slidesLesson,
  proof: proofLesson,
  exhibit: exhibitLesson,
};

/** @param {FigureData} figure @param {string} control @param {object} setup @param {ReportAction} report */
export const lessonOf = ({ kind, data }, control, setup, report) =>
  LESSONS[kind](
    /** @type {never} */ (data),
    /** @type {never} */ (control),
    /** @type {never} */ (setup),
    report,
  );
