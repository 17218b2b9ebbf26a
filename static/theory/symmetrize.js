/** Symmetrization as something to do: choose a point, apply the symmetries, and watch F. */

import { button, el, put } from "../common/dom.js";
import { num } from "../common/format.js";
import { lineEntry } from "../common/legend.js";
import { MARKS, plot } from "../common/plot.js";
import { say } from "../common/typeset.js";
import { animate, dropsAround, dropsToMean, eased, levelsDuring, paintDrops } from "./averaging.js";
import { action, gadgetChoices, slider } from "./controls.js";
import { GADGET_KEY, layOut, paintGadget } from "./fans.js";
import { bestSymmetric, optOf, shapeOf } from "./model.js";
import {
  asymmetry,
  averaged,
  brokenLimit,
  chancesAt,
  eachVertex,
  generatorsOf,
  nameOf,
  optimalPoint,
  orbitsOf,
  permuted,
  placeOf,
  valueAt,
} from "./points.js";
import { card, key, reading, Sheet } from "./sheet.js";

const MAX = { tails: 6, hyperedges: 3, operations: 60 };
const LABELS = {
  all: "Symmetrize",
  s1: "Apply σ₁",
  m1: "Average over σ₁",
  s2: "Apply σ₂",
  m2: "Average over σ₂",
};

/** @typedef {{ averages: boolean, classes: number[][], label: string, action: string }} Operation */

/** @param {GadgetShape} shape The keys appear in links. */
function operationsOf(shape) {
  /** @type {Map<string, Operation>} */
  const operations = new Map();
  for (const [rank, { cycles: classes, ...words }] of generatorsOf(shape).entries()) {
    operations.set(`s${rank + 1}`, { averages: false, classes, ...words });
    operations.set(`m${rank + 1}`, { averages: true, classes, ...words });
  }
  return operations.set("all", { averages: true, classes: orbitsOf(shape), label: "", action: "" });
}

/**
 * The points passed so far, from the optimal set with the changes in `point`, as "name=share".
 * @param {ExhibitSettings} settings @param {GadgetsData} data
 */
export function historyOf(settings, data) {
  const [k, ell] = [Math.min(settings.k, MAX.tails), Math.min(settings.ell, MAX.hyperedges)];
  const shape = shapeOf({ ...settings, k, ell }, data);
  const [names, operations, start] = [
    eachVertex(shape, nameOf),
    operationsOf(shape),
    optimalPoint(shape),
  ];
  for (const [name, text] of settings.point.map((entry) => entry.split("="))) {
    const share = Number.parseFloat(text);
    if (names.includes(name) && share >= 0 && share <= 1) start[names.indexOf(name)] = share;
  }
  const applied = settings.applied.filter((code) => operations.has(code)).slice(0, MAX.operations);
  const steps = applied.flatMap((code) => operations.get(code) ?? []);
  const path = [start];
  for (const { averages, classes } of steps) {
    path.push((averages ? averaged : permuted)(path[path.length - 1], classes));
  }
  const values = path.map((x) => valueAt(shape, x));
  return { shape, names, operations, applied, steps, path, values, x: path[steps.length] };
}

/** @typedef {ReturnType<typeof historyOf>} Journey */

/** @param {Journey} journey */
function sentenceOn({ shape, steps, values, x }) {
  const [broken, last] = [brokenLimit(shape, x), steps.at(-1)];
  const [first, before, now] = [0, -2, -1].map((place) => num(values.at(place) ?? 0, 4));
  if (broken) {
    return say`This point is not [[feasible]]: the ${broken.of} hold ${num(broken.held, 4)}, and must
      hold ${`${broken.rule} ${broken.limit}`}. Click a vertex to mend that.`;
  }
  if (asymmetry(shape, x) < 1e-9) {
    const best = num(bestSymmetric(shape).value, 4);
    const rank =
      best === now
        ? "No symmetric point gets more."
        : `The best symmetric point is another, and gets ${best}.`;
    return say`This is $x̄$, the average of the set over all its symmetries. It takes $F$ from ${first} to ${now}. ${rank}`;
  }
  if (!last) return say`This point is lopsided. Press Symmetrize, or click vertices to change it.`;
  if (!last.averages) {
    return say`${last.label} ${last.action}. That only renames vertices, so $F$ stays at ${now}.`;
  }
  const effect =
    before === now ? say`leaves $F$ at ${now}` : say`takes $F$ from ${before} to ${now}`;
  return say`${last.label} ${last.action}. Averaging over it keeps $x$ feasible, and ${effect}.`;
}

/**
 * @param {Sheet} sheet @param {Journey} journey
 * @param {number[]} now How many operations have been applied, and F there.
 */
function drawHistory(sheet, { shape, values }, now) {
  const passed = values.map((value, place) => [place, value]).filter(([place]) => place < now[0]);
  sheet.draw("F after each operation", (pen, box) => {
    const high = Math.max(values.length - 1, 5);
    const across = { low: 0, high, leastStep: 1, name: "operations applied" };
    const chart = plot(pen, box, across, { low: 0, high: 1.1 * Math.max(optOf(shape), ...values) });
    chart.level(MARKS.opt, optOf(shape));
    chart.level(MARKS.limit, bestSymmetric(shape).value);
    chart.line(MARKS.value, [...passed, now]);
    chart.dots(MARKS.best, passed, 0.25);
    chart.dots(MARKS.now, [now]);
  });
}

/** @param {GadgetsData} data @param {ChangeSettings} change @returns {ExhibitParts} */
export function symmetrizeExhibit(data, change, bare = false) {
  const chooser = gadgetChoices(change);
  const [picture, history] = [new Sheet(), new Sheet()];
  const [conclusion, title, pickedName] = [el("p", { role: "status" }), el("h2"), el("b")];
  const handles = el("div", { class: "sa-ex-handles", role: "group", "aria-label": "Vertices" });
  if (!bare) picture.element.append(handles);
  /** @type {Journey} */ let journey;
  let [picked, stop, lit] = [0, () => {}, ""];

  /** @param {number} share */
  const restart = (share, settled = true) => {
    const { names, path } = journey;
    const point = names.map((name, v) => `${name}=${v === picked ? share : path[0][v]}`);
    change({ point, applied: [] }, settled);
  };
  const share = slider("point", "Starting share", { low: 0, high: 1, step: 0.05 }, restart);
  share.heading.firstElementChild?.append(" of ", pickedName);
  const tails = slider("k", "Tails $k$", { low: 1, high: MAX.tails, step: 1 }, (k, settled) =>
    change({ k }, settled),
  );
  const buttons = Object.entries(LABELS).map(([code, label]) => {
    const apply = () => change({ applied: [...journey.applied, code] });
    return { code, element: action(code === "all" ? "symmetrize" : code, label, apply) };
  });
  buttons[0].element.classList.add("sa-primary");
  const again = action("again", "Start again", () =>
    change(journey.applied.length ? { applied: [] } : { point: [] }),
  );
  const tailsRow = el("div", {}, tails.heading, tails.track);

  /** @param {import("./fans.js").Spot[]} spots Each vertex has a button over it. */
  function placeHandles(spots) {
    while (handles.children.length > spots.length) handles.lastChild?.remove();
    spots.forEach(({ x, y, radius }, vertex) => {
      const toggle = () => {
        picked = vertex;
        restart(journey.path[0][vertex] ? 0 : 1);
      };
      const handle = handles.children[vertex] ?? handles.appendChild(button("", toggle));
      handle.setAttribute("aria-label", journey.names[vertex]);
      handle.setAttribute("aria-pressed", `${journey.path[0][vertex] > 0}`);
      handle.setAttribute("style", `left: ${x}px; top: ${y}px; --size: ${2.2 * radius}px`);
    });
  }

  /** @param {number} progress How far the last operation has come. */
  function frame(progress) {
    const { shape, path, steps, x } = journey;
    const [before, step] = [path.at(-2) ?? x, steps.at(-1)];
    const along = eased(progress, 0.15, 1);
    const blend = before.map((old, v) => old + (x[v] - old) * along);
    // A symmetry leaves F alone all the way, while an average passes through real points.
    const shown = step?.averages ? blend : along < 0.5 ? before : x;
    const value = valueAt(shape, shown);
    const moving = step && progress < 1;
    const drops = !moving
      ? []
      : step.averages
        ? dropsToMean(before, x, step.classes)
        : dropsAround(before, step.classes);
    const levels = moving ? levelsDuring(before, drops, progress) : x;
    put(title, say`$F$ = ${reading("F", value)}`);
    picture.draw(`The gadget, with F = ${num(value, 4)}`, (pen, box) => {
      const layout = layOut(shape, box, lit, true);
      const vertex = (/** @type {import("./fans.js").Spot} */ s) => placeOf(shape, s.fan, s.tail);
      const spots = [...layout.spots].sort((a, b) => vertex(a) - vertex(b));
      const level = (/** @type {import("./fans.js").Spot} */ s) => levels[vertex(s)];
      paintGadget(pen, layout, chancesAt(shape, shown), (s) => Number(level(s).toFixed(3)));
      paintDrops(pen, spots, drops, progress);
      placeHandles(spots);
    });
    drawHistory(history, journey, [Math.max(steps.length - 1 + along, 0), value]);
  }

  const entries = [
    lineEntry("$F(x)$", MARKS.value),
    lineEntry("$OPT$", MARKS.opt),
    lineEntry("best symmetric point", MARKS.limit),
  ];
  const row = el("div", { class: "sa-buttons" }, ...buttons.map(({ element }) => element));
  const meanings = el("p", { class: "sa-note", "data-value": "symmetries" });
  const heading = el("div", { class: "sa-ex-setting" }, title, key(...GADGET_KEY));
  const chart = [
    el("div", { class: "sa-ex-setting" }, el("h2", {}, "Step by step"), again),
    history.element,
    key(...entries),
  ];
  const side = card(...chart, share.heading, share.track, tailsRow);
  return {
    opening: `A [[symmetry]] renames the vertices and leaves the problem as it was. Average a good set
      over all the symmetries, and see how much of its value is left.`,
    chooser: chooser.element,
    conclusion,
    body: [
      el(
        "div",
        { class: "sa-ex-cards sa-ex-stage" },
        card(heading, picture.element, row, meanings),
        side,
      ),
    ],
    lesson() {
      const control = buttons[0].element;
      return { figure: card(heading, picture.element), control, forward: () => control.click() };
    },
    show(settings) {
      lit = settings.lit ?? "";
      const earlier = journey?.applied.length ?? Infinity;
      journey = historyOf(settings, data);
      const { shape, names, operations, applied, path, values, x } = journey;
      const stuck = Boolean(brokenLimit(shape, x)) || applied.length === MAX.operations;
      for (const { code, element } of buttons) {
        const operation = operations.get(code);
        element.hidden = !operation;
        element.disabled = stuck;
        element.title = operation?.action ? `${operation.label} ${operation.action}` : "";
      }
      put(
        meanings,
        generatorsOf(shape)
          .map(({ label, action }) => `${label} ${action}.`)
          .join(" "),
      );
      if (picked >= names.length) picked = 0;
      chooser.show(settings);
      put(pickedName, names[picked]);
      share.show(path[0][picked]);
      tails.show(shape.k);
      tailsRow.hidden = !shape.k;
      put(conclusion, sentenceOn(journey));
      stop();
      if (applied.length === earlier + 1) stop = animate(frame);
      else frame(1);
      const distance = asymmetry(shape, x);
      return { F: values[applied.length], distance: distance < 1e-9 ? 0 : distance };
    },
  };
}
