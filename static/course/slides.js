/** A figure that is one of a few slides. A button, a slider or a choice says which. */

import { button, el, put } from "../common/dom.js";
import { legend, lineEntry, ringEntry } from "../common/legend.js";
import { range } from "../common/lists.js";
import { COMPLEMENTARY } from "../common/marks.js";
import { litIf, MARKS, plot } from "../common/plot.js";
import { plain, typeset } from "../common/typeset.js";
import { CHANCE_ENTRY } from "../graph/discs.js";
import { graphFigure } from "../graph/figure.js";
import { LANDSCAPE_ENTRIES, landscapeFigure } from "../graph/landscape.js";
import { EDGE_ENTRIES, STYLES } from "../graph/styles.js";
import { Sheet } from "../theory/sheet.js";
import { paintBox } from "./box.js";
import { beside, choiceButtons, labelledSlider, panel, verticesIn, viewOf } from "./panels.js";

/** @param {Picture} picture @returns {LegendEntry[]} */
function keyOf({ x = [], searched, hidesCut, landscape, box, chart }) {
  if (chart)
    return chart.lines.flatMap(({ label, style }) => (label ? lineEntry(label, style) : []));
  if (landscape) return [LANDSCAPE_ENTRIES.flip];
  if (box) return [];
  const shown = viewOf(x).isSet
    ? [ringEntry("in the set", STYLES.chosen), ...(hidesCut ? [] : EDGE_ENTRIES)]
    : [CHANCE_ENTRY, lineEntry("weight × chance of being cut", STYLES.cut)];
  return searched ? [...shown, ringEntry("searched", STYLES.complementary)] : shown;
}

/** @param {Pen} pen @param {Box} room @param {Picture} picture @param {string} target */
function paintPicture(
  pen,
  room,
  { graph, x = [], searched, faded, hidesCut, landscape, box, chart },
  target,
) {
  if (chart) {
    const axes = plot(pen, room, chart.across, chart.up);
    for (const { name, style, points } of chart.lines)
      axes.line(litIf(style, name === target), points);
    axes.dots(MARKS.now, chart.dot ? [chart.dot] : [], 0.5);
  }
  if (!graph) return;
  const lit = verticesIn(graph.names, target);
  if (box) return paintBox(pen, [0, 0, room.width, room.height], room.font, { graph, ...box, lit });
  const view = { ...viewOf(x), lit, faded, hidesCut };
  if (searched) {
    view.marks = Array.from(
      view.marks,
      (mark, v) => mark | (searched.includes(v) ? COMPLEMENTARY : 0),
    );
    view.faded = range(x.length).filter((vertex) => !searched.includes(vertex));
  }
  const figure = landscape
    ? landscapeFigure(graph, () => landscape, room)
    : graphFigure(graph, room);
  for (const layer of figure.layers) layer.paint(pen, view);
}

/**
 * @param {Slides} data @param {string} kind "button", "slider" or "choice".
 * @param {{ label?: string, first?: number }} setup The control's name, and where a slider starts.
 * @param {ReportAction} report
 * @returns {Lesson}
 */
export function slidesLesson({ opening, slides }, kind, { label = "", first = 0 }, report) {
  const [figure, status] = [beside(), el("p")];
  /** @type {{ element: HTMLElement, caption: HTMLElement, sheet: Sheet, key: HTMLElement }[]} */
  const panels = [];
  let [place, target] = [kind === "choice" ? -1 : first, ""];

  function show() {
    const pictures = slides[place]?.pictures ?? opening;
    figure.classList.toggle(
      "sa-stacked",
      pictures.some(({ chart }) => chart),
    );
    pictures.forEach((picture, k) => {
      if (!panels[k]) {
        const [caption, sheet, key] = [
          el("h2", { "data-value": "caption" }),
          new Sheet(),
          el("div"),
        ];
        panels[k] = {
          caption,
          sheet,
          key,
          element: figure.appendChild(panel(caption, sheet.element, key)),
        };
      }
      put(panels[k].caption, typeset(picture.caption));
      put(panels[k].key, legend(keyOf(picture)));
      panels[k].sheet.draw(plain(picture.caption), (pen, box) =>
        paintPicture(pen, box, picture, target),
      );
    });
    for (const [k, { element }] of panels.entries()) element.hidden = k >= pictures.length;
    put(status, typeset(slides[place]?.status ?? ""));
    if (kind !== "slider") return;
    put(slider.reading, slides[place].label);
    slider.input.setAttribute("aria-valuetext", slides[place].label);
  }

  /** @param {number} next */
  function turnTo(next) {
    place = next;
    show();
    report("slide", { right: slides[place].right });
  }

  const right = slides.findIndex((slide) => slide.right);
  const slider = labelledSlider(label, { max: `${slides.length - 1}` }, () =>
    turnTo(slider.input.valueAsNumber),
  );
  slider.input.value = `${first}`;
  const choices = choiceButtons(
    slides.map((slide) => slide.label),
    turnTo,
  );
  const next = button(label, () => turnTo((place + 1) % slides.length));
  show();
  return {
    figure,
    status,
    control: kind === "slider" ? slider.element : kind === "choice" ? choices.element : next,
    light(name) {
      target = name;
      show();
    },
    forward: () => (kind === "slider" ? slider.move(right) : choices.buttons[right].click()),
  };
}
