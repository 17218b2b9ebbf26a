/** Why a symmetry gap limits algorithms, as a game: find the hidden halves by asking for values. */

import { button, el, put } from "../common/dom.js";
import { commas, counted, num } from "../common/format.js";
import { boxEntry, lineEntry, ringEntry } from "../common/legend.js";
import { range } from "../common/lists.js";
import { circle, polyline } from "../common/pen.js";
import { litIf, MARKS, plot, sampled } from "../common/plot.js";
import { randomNumbers, shuffled } from "../common/random.js";
import { say, strong, typeset } from "../common/typeset.js";
import { paintChances } from "../graph/discs.js";
import { SPOTLIGHT } from "../graph/highlight.js";
import { distance } from "../graph/plane.js";
import { vertexChooser } from "../player/chooser.js";
import { choices } from "./controls.js";
import { annealedValue, doubleGreedyValue, Halves, Queries } from "./halves.js";
import { card, key, reading, Sheet } from "./sheet.js";

const [MAX_NUMBERED, SEEDS, FIRST_QUERIES] = [16, 1e9, 3];
/** @type {[name: string, style: Style, play: typeof annealedValue][]} */
const RIVALS = [
  ["annealing", { fill: "move" }, annealedValue],
  ["double greedy", { fill: "bound" }, doubleGreedyValue],
];
/** @type {Style} */
const YOURS = { fill: "set", stroke: "paper", width: 1.5 };

/** @param {number} n @param {number} seed */
function newGame(n, seed) {
  const [halves, yours] = [new Halves(n, seed), new Queries()];
  /** @type {{ name: string, style: Style, queries: Queries }[]} */
  const rivals = [];
  const random = randomNumbers(seed + SEEDS);
  return {
    seed,
    halves,
    yours,
    rivals,
    random,
    set: halves.newSet(yours),
    last: 0,
    revealed: false,
  };
}

/** @typedef {ReturnType<typeof newGame>} Game */

/** @param {Game} game @param {Queries} queries Each as [k, ℓ]. */
const countsOf = ({ halves: { n } }, { cells }) =>
  Array.from(cells, (cell) => [Math.floor(cell / (n + 1)), cell % (n + 1)]);

/** @param {Game} game @param {Box} box The copies in rows, and once revealed, half by half. */
function placesOf({ halves: { n, halfOf }, revealed }, { width, height, font }) {
  const blocks = revealed ? 2 : 1;
  const [wide, tall] = [width / blocks - font * (blocks - 1), height - font * 1.4 * (blocks - 1)];
  const size = n / blocks;
  const fitting = Math.ceil(Math.sqrt((size * wide) / tall));
  const columns = range(3, fitting).find((count) => size % count === 0) ?? fitting;
  const rows = Math.ceil(size / columns);
  const gap = Math.min(wide / columns, tall / rows, font * 6);
  const taken = [0, 0];
  return halfOf.map((half) => {
    const block = revealed ? half : 0;
    const rank = taken[block]++;
    return {
      x: ((block + 0.5) * width) / blocks + ((rank % columns) - (columns - 1) / 2) * gap,
      y: height - tall / 2 + (Math.floor(rank / columns) - (rows - 1) / 2) * gap,
      radius: gap * 0.4,
    };
  });
}

/** @param {Pen} pen @param {Box} box @param {Game} game @param {string} lit */
function paintCopies(pen, box, game, lit) {
  const [places, { held }, { halfOf, n }] = [placesOf(game, box), game.set, game.halves];
  if (lit === "copies")
    pen.shape(SPOTLIGHT, (path) => {
      for (const { x, y, radius } of places) circle(path, x, y, radius * 1.25);
    });
  paintChances(
    pen,
    places.map((place, copy) => ({ ...place, share: held[copy] })),
  );
  for (const [copy, { x, y, radius }] of n <= MAX_NUMBERED ? places.entries() : [])
    pen.text(`${copy + 1}`, x, y, { size: radius, bold: true });
  for (const half of game.revealed ? [0, 1] : []) {
    const count = halfOf.filter((side, copy) => side === half && held[copy]).length;
    pen.text(`${count} of ${"ab"[half]}’s copies`, ((half + 0.5) * box.width) / 2, box.font * 0.6, {
      size: box.font * 0.9,
      bold: true,
    });
  }
}

/** @param {ReturnType<typeof plot>} chart @param {Game} game @param {(k: number, ell: number) => number[]} placeOf */
function paintQueries(chart, game, placeOf) {
  for (const { style, queries } of game.rivals) {
    const points = countsOf(game, queries).map(([k, ell]) => placeOf(k, ell));
    // Thousands of them share a few hundred spots.
    const spots = new Map(
      points.map((at) => [
        `${Math.round(chart.x(at[0]) / 3)} ${Math.round(chart.y(at[1]) / 3)}`,
        at,
      ]),
    );
    chart.dots(style, [...spots.values()], style === RIVALS[0][1] ? 0.2 : 0.1);
  }
  chart.dots(
    YOURS,
    countsOf(game, game.yours).map(([k, ell]) => placeOf(k, ell)),
    0.45,
  );
}

/** @param {Pen} pen @param {Box} box @param {Game} game @param {string} lit */
function paintAnswers(pen, box, game, lit) {
  const { halves } = game;
  const across = { low: 0, high: halves.n, leastStep: 1, name: "copies in the set" };
  const shares = [0, halves.symmetric / halves.opt, 1].map(
    (share) => /** @type {[number, string]} */ ([share * halves.opt, num(share, 2)]),
  );
  const chart = plot(pen, box, across, {
    low: 0,
    high: 1.12 * halves.opt,
    ticks: shares,
    name: "answer, as a share of OPT",
  });
  chart.line(
    litIf(MARKS.value, lit === "foretold"),
    sampled((size) => halves.foretold(size), 0, halves.n),
  );
  /** @type {[string, string, Style, number][]} */
  const levels = [
    ["opt", "OPT", MARKS.opt, halves.opt],
    ["symmetric", "symmetric", MARKS.limit, halves.symmetric],
  ];
  for (const [name, label, style, value] of levels) {
    chart.level(litIf(style, lit === name), value);
    pen.text(`${label} ${commas(value)}`, chart.x(0) + 4, chart.y(value) - box.font * 0.65, {
      size: box.font * 0.9,
      align: "left",
      fill: style.stroke,
      halo: true,
    });
  }
  paintQueries(chart, game, (k, ell) => [k + ell, halves.value(k, ell)]);
}

/** @param {Pen} pen @param {Box} box @param {Game} game @param {string} lit */
function paintZone(pen, box, game, lit) {
  const [half, { zone }] = [game.halves.n / 2, game.halves];
  const axis = { low: 0, high: half, leastStep: 1 };
  const chart = plot(
    pen,
    box,
    { ...axis, name: "a’s copies in the set" },
    { ...axis, name: "b’s copies in the set" },
  );
  const corners = [
    [0, 0],
    [zone, 0],
    [half, half - zone],
    [half, half],
    [half - zone, half],
    [0, zone],
  ];
  pen.shape(lit === "zone" ? SPOTLIGHT : MARKS.band, (path) =>
    polyline(path, ...corners.flatMap(([k, ell]) => [chart.x(k), chart.y(ell)])),
  );
  paintQueries(chart, game, (k, ell) => [k, ell]);
  chart.dots(
    { fill: "opt" },
    [
      [half, 0],
      [0, half],
    ],
    lit === "opt" ? 0.9 : 0.5,
  );
  const style = /** @type {const} */ ({ size: box.font, fill: "opt", bold: true });
  pen.text("OPT", chart.x(half) - box.font * 1.7, chart.y(0) - box.font * 0.8, style);
  pen.text("OPT", chart.x(0) + box.font * 1.7, chart.y(half) + box.font * 0.8, style);
}

/** @param {Game} game */
function statusOf({ halves, yours, rivals, set, last, revealed }) {
  const all = [yours, ...rivals.map(({ queries }) => queries)];
  const [count, surprises] = [
    all.reduce((sum, each) => sum + each.count, 0),
    all.reduce((sum, each) => sum + each.surprises, 0),
  ];
  const outside = reading("surprises", surprises, 0);
  if (rivals.length || revealed) {
    const results = rivals
      .map(({ name, queries }) => `${name} gets ${commas(queries.best)}`)
      .join(", and ");
    const fate = revealed ? "left the flat zone" : "told more than the size did";
    return say`Of ${counted(count, "query", "queries")}, ${outside} ${fate}${results && `: ${results}`}.`;
  }
  if (!yours.count) return say`Nothing has been asked yet.`;
  const size = set.held.reduce((sum, bit) => sum + bit, 0);
  const extra = last - halves.foretold(size);
  const told = say`This set of ${size} is worth ${el("b", { "data-value": "worth" }, commas(last))}`;
  return extra
    ? say`${told}, which is ${strong(`${commas(extra)} more`)} than its size foretold. It must be lopsided.`
    : say`${told}, just as its size foretold.`;
}

/** @param {ExhibitData} _data @param {ChangeSettings} change @param {boolean} bare @returns {ExhibitParts} */
export function blowUpExhibit(_data, change, bare) {
  const sizes = [4, 32, 200].map((m) => /** @type {[number, string]} */ ([m, `${2 * m} copies`]));
  const chooser = choices("copies", "Copies", sizes, change);
  const [board, answers, zone] = [new Sheet(), new Sheet(), new Sheet()];
  const [conclusion, title, players, numbered] = [
    el("p", bare ? {} : { role: "status" }),
    el("h2"),
    el("div"),
    el("div"),
  ];
  const cost = el("p", { class: "sa-note", "data-value": "flattening" });
  let game = newGame(2, -1);
  let chips = vertexChooser([], "", () => {});

  /** @param {number[]} copies */
  function flipAndAsk(copies) {
    copies.forEach(game.set.flip);
    game.last = game.set.ask();
    game.yours.best = Math.max(game.yours.best, game.last);
    change({});
  }
  board.element.addEventListener("click", ({ clientX, clientY }) => {
    const { left, top } = board.element.getBoundingClientRect();
    const at = { x: clientX - left, y: clientY - top };
    const copy = board.box
      ? placesOf(game, board.box).findIndex((place) => distance(place, at) < place.radius * 1.25)
      : -1;
    if (copy >= 0) flipAndAsk([copy]);
  });
  const ask = button("Ask about a random set", () => {
    const {
      halves: { n },
      random,
      set,
      yours,
    } = game;
    const size = Math.round(n * (yours.count ? 0.15 + 0.7 * random() : 0.5));
    const ranks = shuffled(n, random);
    flipAndAsk(range(n).filter((copy) => ranks[copy] < size !== set.held[copy] > 0));
  });
  const compete = button("Let the algorithms try", () => {
    const { halves, random } = game;
    game.rivals = RIVALS.map(([name, style, play]) => {
      const queries = new Queries();
      queries.best = play(halves.n, () => halves.newSet(queries), random);
      return { name, style, queries };
    });
    change({});
  });
  const reveal = button("Reveal the halves", () => {
    game.revealed = true;
    change({});
  });
  const again = button("Shuffle again", () => change({ seed: (game.seed + 1) % SEEDS }));
  const buttons = el(
    "div",
    { class: "sa-buttons sa-screen-only" },
    ask,
    compete,
    reveal,
    bare ? "" : again,
  );
  const revealed = card(
    el("h2", {}, "Every query, by what it held"),
    zone.element,
    key(boxEntry("[[flat zone|flattened]]: no surprises", MARKS.band)),
  );
  const played = el(
    "div",
    { class: "sa-ex-cards" },
    card(title, board.element),
    card(answers.element, players, cost),
  );
  const cards = el("div", { class: "sa-ex-cards sa-ex-game" }, played, revealed);

  return {
    opening: `The two ends of one edge, a and b, are [[blown up|blow-up]] into many copies, and shuffled. The best set is all the copies of
      one end. Click copies to ask what a set is worth. Can you beat the symmetric value?`,
    chooser: chooser.element,
    conclusion,
    body: bare
      ? []
      : [
          cards,
          el("div", { class: "sa-buttons sa-screen-only" }, buttons, numbered),
          el(
            "p",
            { class: "sa-note" },
            typeset(
              `In the flat zone an answer tells nothing of the halves, so an algorithm leaves it only by luck. With more
      copies and a thinner zone, the symmetric value tends to 1/2 of $OPT$. Theorem 5.1 does the same with any [[gadget]].`,
            ),
          ),
        ],
    lesson(name) {
      const next = () => [reveal, compete, ask].find((each) => !each.disabled);
      /** The clicker's way to win: it knows the halves. */
      const cheat = () =>
        flipAndAsk([game.halves.halfOf.findIndex((half, copy) => half === game.set.held[copy])]);
      const forward = name === "copies" ? cheat : () => next()?.click();
      return {
        figure: cards,
        control: name === "copies" ? numbered : buttons,
        status: conclusion,
        forward,
      };
    },
    show(settings) {
      const { copies, seed, lit = "" } = settings;
      if (game.halves.n !== 2 * copies || game.seed !== seed) {
        game = newGame(2 * copies, seed);
        const names = range(2 * copies <= MAX_NUMBERED ? 2 * copies : 0, 1).map(String);
        chips = vertexChooser(names, "Copy to add or remove", (copy) => flipAndAsk([copy]));
        numbered.replaceChildren(names.length ? chips.element : "");
      }
      const { halves, yours, rivals } = game;
      chooser.show(settings);
      chips.press(game.set.held);
      compete.disabled = rivals.length > 0 || (bare && yours.count < FIRST_QUERIES);
      reveal.disabled = game.revealed || (bare && !rivals.length);
      revealed.hidden = !game.revealed;
      cards.classList.toggle("sa-ex-revealed", game.revealed);
      put(title, `${commas(halves.n)} copies, ${game.revealed ? "sorted" : "shuffled"}`);
      put(conclusion, statusOf(game));
      put(
        players,
        key(
          lineEntry("foretold by the size", MARKS.value),
          ringEntry("your queries", YOURS),
          ...rivals.map(({ name, style }) => ringEntry(name, style)),
        ),
      );
      const [before, after] = [halves.unflattened, halves.opt];
      put(
        cost,
        `Flattening took OPT from ${commas(before)} to ${commas(after)}, and so the gap from ${num(halves.symmetric / before)} to ${num(halves.symmetric / after, 2)}.`,
      );
      board.draw("The copies, with those in your set filled", (pen, box) =>
        paintCopies(pen, box, game, lit),
      );
      answers.draw(
        `Each answer against the set’s size. Your best is ${num(yours.best)}`,
        (pen, box) => paintAnswers(pen, box, game, lit),
      );
      zone.draw("Each query against the flat zone", (pen, box) => paintZone(pen, box, game, lit));
      return { lead: yours.best - halves.symmetric, revealed: Number(game.revealed) };
    },
  };
}
