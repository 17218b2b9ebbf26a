/** The Tour: each stop says a little beside a figure, and waits for one action. */

import { CLICKER } from "../common/clicker.js";
import { button, clamp, el, put } from "../common/dom.js";
import { saveMenu } from "../common/menu.js";
import { typeset } from "../common/typeset.js";
import { lessonOf } from "./figures.js";
import { lastPlace, withTicks } from "./progress.js";
import { questionsOf } from "./questions.js";
import { slidesLesson } from "./slides.js";

const QUIZ = "Did I understand?";

/** @param {Record<string, unknown>} readings @param {GoalTest} test */
function passes(readings, [name, relation, wanted]) {
  if (relation === "==") return readings[name] === wanted;
  return relation === ">="
    ? Number(readings[name]) >= Number(wanted)
    : Number(readings[name]) <= Number(wanted);
}

/**
 * Both numbers count from 0. The place after a chapter's last stop is its questions.
 * @param {Course} course @param {Opening} opening
 */
function placeOf({ chapters }, { lesson, quiz, chapter = 1, stop = 1 }) {
  const [shownChapter, shownStop] = `${lesson ?? ""}`
    .split(".")
    .map((part) => Number.parseInt(part, 10));
  const index = clamp(quiz || shownChapter || chapter, 1, chapters.length) - 1;
  const { stops, linked } = chapters[index];
  if (quiz) return [index, stops.length];
  if (shownChapter) return [index, clamp(shownStop || 1, 1, stops.length) - 1];
  return [index, linked[clamp(stop, 1, linked.length) - 1] - 1];
}

export class Tour {
  #course;
  #chapter = 0;
  #stop = 0;
  #seed = 0;
  /** Whether the task on show has been done. */
  #done = false;
  #ticks = withTicks([]);
  /** @type {Lesson | null} */ #lesson = null;
  #onward = () => {};
  #chapters;
  #dots = el("div", { class: "sa-buttons sa-stops" });
  #title = el("h2");
  #text = el("p");
  #task = el("p", { class: "sa-task" });
  #control = el("div", { class: "sa-asked" });
  #status = el("div", { class: "sa-status", role: "status" });
  #outcome = el("p", { class: "sa-outcome", "aria-live": "polite" });
  #next = button("Next", () => this.#onward(), { class: "sa-next" });
  #again = button("Other numbers", () =>
    this.open({ quiz: this.#chapter + 1, seed: this.#seed + 1 }),
  );
  #figure = el("div", { class: "sa-figure" });

  /** @param {Course} course */
  constructor(course) {
    this.#course = course;
    this.#chapters = course.chapters.map(({ title }, place) => {
      const control = button(`${place + 1}`, () => this.#go(place, 0), {
        "aria-label": `Chapter ${place + 1}: ${title}`,
      });
      control.append(el("span", {}, ` ${title}`));
      return control;
    });
    const save = saveMenu(
      () => this.#title.textContent ?? "",
      () => this.#figure,
    );
    const column = el(
      "section",
      { class: "sa-tour", "aria-label": "This stop" },
      el("div", { class: "sa-words" }, this.#title, this.#text, this.#task),
      this.#control,
      this.#status,
      this.#outcome,
      el("div", { class: "sa-buttons sa-onward" }, this.#next, this.#again, save),
    );
    const chapters = el("div", { class: "sa-chapters" }, ...this.#chapters);
    const nav = el("nav", { "aria-label": "Chapters and stops" }, chapters, this.#dots);
    this.element = el("div", { class: "sa sa-course" }, nav, column, this.#figure);
    for (const kind of ["pointerover", "pointerleave", "focusin", "focusout"])
      column.addEventListener(kind, (event) => this.#point(event));
    const keys = new AbortController();
    /** @param {KeyboardEvent} event */
    const onKey = (event) => (this.element.isConnected ? this.#click(event) : keys.abort());
    document.addEventListener("keydown", onKey, { signal: keys.signal });
  }

  get #stops() {
    return this.#course.chapters[this.#chapter].stops;
  }

  /** @param {Opening} opening As in links. If it names no place, this tab's last one opens. */
  open(opening) {
    const named = ["lesson", "quiz", "chapter", "stop"].some((name) => name in opening);
    const { seed = 0, at, move = 0, ...place } = { ...opening, ...(named ? {} : lastPlace()) };
    this.#seed = seed;
    const [chapter, stop] = placeOf(this.#course, place);
    this.#go(chapter, stop, at === undefined ? {} : { place: { at, move } });
  }

  /** @param {number} chapter @param {number} stop @param {object} [setup] Beyond the stop's own. */
  #go(chapter, stop, setup = {}) {
    [this.#chapter, this.#stop] = [chapter, stop];
    const present = this.#stops[stop];
    const place = present
      ? { lesson: `${chapter + 1}.${stop + 1}` }
      : { quiz: chapter + 1, seed: this.#seed };
    lastPlace(place);
    this.element.dataset.link = Object.entries(place)
      .map((pair) => pair.join("="))
      .join("&");
    this.#again.hidden = Boolean(present);
    this.#listStops();
    if (present) this.#teach(present, setup);
    else this.#ask(0, 0);
    // Only a narrow page scrolls.
    if (this.element.getBoundingClientRect().top < 0) this.element.scrollIntoView();
  }

  /** @param {Stop} stop @param {object} setup */
  #teach({ title, text, task, lesson, figure, control, goal: [awaited, tests], ...stop }, setup) {
    put(this.#title, `${this.#chapter + 1}.${this.#stop + 1} ${title}`);
    put(this.#text, typeset(text));
    this.#onward = () => this.#go(this.#chapter, this.#stop + 1);
    this.#mount(`**Your turn:** ${task}`, () =>
      lessonOf(
        this.#course.figures[figure],
        control,
        { ...stop.setup, ...setup },
        (event, readings) => {
          // A figure that was left may still be finishing an animation.
          if (!this.#lesson || this.#stops[this.#stop]?.title !== title) return;
          if (this.#done || event !== awaited) return;
          if (!tests.every((test) => passes(readings, test))) return;
          this.#ticks = withTicks([...this.#ticks, title]);
          this.#finish(typeset(`✓ ${lesson}`), "Next");
        },
      ),
    );
  }

  /** @param {number} number Of the question. @param {number} score How many were right at once. */
  #ask(number, score) {
    const { idea, links } = this.#course.chapters[this.#chapter];
    const questions = questionsOf(this.#chapter + 1, this.#seed);
    const [following, isLast] = [
      (this.#chapter + 1) % this.#chapters.length,
      number === questions.length - 1,
    ];
    let missed = false;
    put(this.#title, QUIZ);
    put(this.#text, typeset(idea));
    this.#onward = () => (isLast ? this.#go(following, 0) : this.#ask(number + 1, score));
    this.#mount(
      `**Question ${number + 1} of ${questions.length}.** ${questions[number].text}`,
      () =>
        slidesLesson(questions[number], "choice", {}, (_, { right }) => {
          missed ||= !right;
          if (this.#done || !right) return;
          score += Number(!missed);
          if (!isLast) return this.#finish("", "Next question");
          const anchors = links.map(([label, href]) =>
            el("a", href.includes("://") ? { href, target: "_blank" } : { href }, label),
          );
          const summary = `✓ ${score} of ${questions.length} right at the first try. Where to go next:`;
          this.#finish(
            el("span", {}, summary, ...anchors),
            following ? `Chapter ${following + 1}` : "Start again",
          );
        }),
    );
  }

  /** @param {string} task @param {() => Lesson} build */
  #mount(task, build) {
    [this.#lesson, this.#done] = [null, false];
    const lesson = build();
    this.#lesson = lesson;
    lesson.control.classList.toggle("sa-primary", lesson.control.matches("button"));
    this.#task.replaceChildren(typeset(task));
    this.#figure.replaceChildren(lesson.figure);
    this.#control.replaceChildren(lesson.control);
    this.#status.replaceChildren(lesson.status ?? "");
    this.#outcome.replaceChildren();
    put(this.#next, "Skip");
    this.#mark();
  }

  /** @param {Content} outcome @param {string} onward */
  #finish(outcome, onward) {
    this.#done = true;
    this.#outcome.replaceChildren(outcome);
    put(this.#next, onward);
    this.#mark();
  }

  /** @param {Event} event A word that names a part of the figure lights it up. */
  #point({ type, target }) {
    const word = /** @type {Element} */ (target).closest("[data-points]");
    // A finger leaves as soon as it has tapped, so the word that has the focus stays lit.
    const focused = type === "focusout" ? null : document.activeElement?.closest("[data-points]");
    const name =
      ((type === "focusout" ? null : word) ?? focused)?.getAttribute("data-points") ?? "";
    if (name === (this.#figure.dataset.lit ?? "")) return;
    this.#figure.dataset.lit = name;
    this.#lesson?.light(name);
  }

  /** @param {KeyboardEvent} event A clicker does each task, step by step, and then goes on. */
  #click(event) {
    if (!Object.hasOwn(CLICKER, event.key)) return;
    event.preventDefault();
    const [chapter, stop] = [this.#chapter, this.#stop];
    if (CLICKER[event.key] > 0) this.#done ? this.#onward() : this.#lesson?.forward();
    else if (this.#done || !(chapter || stop)) this.#go(chapter, stop);
    else if (stop) this.#go(chapter, stop - 1);
    else this.#go(chapter - 1, this.#course.chapters[chapter - 1].stops.length);
  }

  #listStops() {
    const focused = this.#dots.contains(document.activeElement);
    const dots = [...this.#stops, null].map((stop, place) =>
      button(stop ? `${place + 1}` : "?", () => this.#go(this.#chapter, place), {
        "aria-label": stop ? `Stop ${place + 1}: ${stop.title}` : QUIZ,
        "aria-current": `${place === this.#stop}`,
      }),
    );
    this.#dots.replaceChildren(el("small", {}, "Stop"), ...dots);
    if (focused) dots[this.#stop].focus({ preventScroll: true });
  }

  #mark() {
    this.element.classList.toggle("sa-finished", this.#done);
    this.#next.classList.toggle("sa-primary", this.#done);
    this.#chapters.forEach((control, place) => {
      const { stops } = this.#course.chapters[place];
      control.setAttribute("aria-current", `${place === this.#chapter}`);
      control.classList.toggle(
        "sa-done",
        stops.every(({ title }) => this.#ticks.has(title)),
      );
    });
    this.#dots.querySelectorAll("button").forEach((dot, place) => {
      dot.classList.toggle("sa-done", this.#ticks.has(this.#stops[place]?.title));
    });
  }
}
