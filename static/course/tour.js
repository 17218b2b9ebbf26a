/** The Tour: each stop sets up a stage, says a little, and waits for one action. */

import { button, clamp, el, put } from "../common/dom.js";
import { typeset } from "../common/typeset.js";
import { mountStage } from "./figures.js";

/**
 * core/course/lesson.py describes these.
 * @typedef {[string, "<=" | "==" | ">=", number | string | boolean]} Test
 * @typedef {Record<"title" | "text" | "task" | "lesson" | "control", string>} Words
 * @typedef {Words & { stage: number, link: number, setup: object, goal: [string, Test[]] }} Stop
 * @typedef {{ title: string, stops: Stop[], summary: string, links: [string, string][] }} Chapter
 * @typedef {{ chapters: Chapter[], stages: import("./figures.js").StageData[] }} Course
 * @typedef {{ chapter?: number, stop?: number, at?: number, move?: number }} Opening
 */

/** @param {Record<string, any>} readings @param {Test} test */
function passes(readings, [name, relation, wanted]) {
  if (relation === "==") return readings[name] === wanted;
  return relation === ">=" ? readings[name] >= wanted : readings[name] <= wanted;
}

const [TICKS, PLACE] = ["subanneal-tour-ticks-1", "subanneal-tour-place-1"];

/**
 * Reads an item, after writing it if a value is given. The Tour works without storage, too.
 * @param {"localStorage" | "sessionStorage"} storage @param {string} name @param {unknown} [value]
 */
function stored(storage, name, value) {
  try {
    if (value !== undefined) window[storage].setItem(name, JSON.stringify(value));
    return JSON.parse(window[storage].getItem(name) ?? "null");
  } catch {
    return null;
  }
}

/** @returns {string[]} The titles of the stops that were finished in this browser. */
function storedTicks() {
  const ticks = stored("localStorage", TICKS);
  return Array.isArray(ticks) ? ticks : [];
}

export class Tour {
  #course;
  #chapter = 0;
  #stop = 0;
  /** @type {"task" | "lesson" | "ending"} Which words are on show. */
  #phase = "task";
  #done = new Set(storedTicks());
  /** @type {(() => void) | null} */
  #unmount = null;
  #chapters;
  #dots = el("div", { class: "sa-buttons sa-stops" });
  #next = button("Next", () => this.#advance(), { class: "sa-next" });
  #title = el("h2");
  #text = el("p");
  #task = el("p", { class: "sa-task", "aria-live": "polite" });
  #banner = el("section", { class: "sa-tour", "aria-label": "This stop" });
  #stage = el("div", { class: "sa-tour-stage" });

  /** @param {Course} course */
  constructor(course) {
    this.#course = course;
    this.#chapters = course.chapters.map(({ title }, place) => {
      const control = button(`${place + 1}`, () => this.open({ chapter: place + 1 }), {
        "aria-label": `Chapter ${place + 1}: ${title}`,
      });
      control.append(el("span", {}, ` ${title}`));
      return control;
    });
    const chapters = el("div", { class: "sa-chapters" }, ...this.#chapters);
    this.#banner.append(el("div", {}, this.#title, " ", this.#text), this.#task, this.#next);
    this.element = el(
      "div",
      { class: "sa sa-course" },
      el("nav", { "aria-label": "Chapters and stops" }, chapters, this.#dots),
      this.#banner,
      this.#stage,
    );
  }

  get #stops() {
    return this.#course.chapters[this.#chapter].stops;
  }

  /** @param {Opening} opening As in links. If it names no place, this tab's last one opens. */
  open(opening) {
    const named = "chapter" in opening || "stop" in opening;
    const last = named ? {} : stored("sessionStorage", PLACE);
    const { chapter = 1, stop = 1, at, move = 0 } = { ...opening, ...last };
    stored("sessionStorage", PLACE, { chapter, stop });
    this.#chapter = clamp(chapter, 1, this.#chapters.length) - 1;
    const linked = clamp(stop, 1, this.#stops.length);
    this.#stop = this.#stops.findIndex(({ link }) => link === linked);
    this.#phase = "task";
    const present = this.#stops[this.#stop];
    this.destroy();
    const setup = at === undefined ? present.setup : { ...present.setup, place: { at, move } };
    this.#listStops();
    this.#show();
    const stage = this.#course.stages[present.stage];
    this.#unmount = mountStage(this.#stage, stage, present.control, setup, (event, readings) => {
      const [awaited, tests] = present.goal;
      if (!this.#unmount || this.#phase !== "task" || event !== awaited) return;
      if (!tests.every((test) => passes(readings, test))) return;
      this.#done = new Set([...this.#done, ...storedTicks(), present.title]);
      stored("localStorage", TICKS, [...this.#done]);
      this.#phase = "lesson";
      this.#show();
    });
    this.#bringIntoView(this.#stage.querySelector(".sa-asked"));
  }

  destroy() {
    const unmount = this.#unmount;
    this.#unmount = null;
    unmount?.();
  }

  #advance() {
    const [chapter, stop] = [this.#chapter + 1, this.#stop + 1];
    if (this.#phase === "ending") this.open({ chapter: (chapter % this.#chapters.length) + 1 });
    else if (stop < this.#stops.length) this.open({ chapter, stop: this.#stops[stop].link });
    else {
      this.#phase = "ending";
      this.#show();
    }
  }

  #listStops() {
    const focused = this.#dots.contains(document.activeElement);
    const dots = this.#stops.map(({ title, link }, place) =>
      button(`${place + 1}`, () => this.open({ chapter: this.#chapter + 1, stop: link }), {
        "aria-label": `Stop ${place + 1}: ${title}`,
      }),
    );
    this.#dots.replaceChildren(el("small", {}, "Stop"), ...dots);
    if (focused) dots[this.#stop].focus({ preventScroll: true });
  }

  /** @param {Element | null} part Only a narrow page, whose words stay in sight, scrolls. */
  #bringIntoView(part) {
    requestAnimationFrame(() => {
      this.element.style.setProperty("--sa-covered", `${this.#banner.offsetHeight}px`);
      if (getComputedStyle(this.#banner).position === "sticky")
        part?.scrollIntoView({ block: "nearest" });
    });
  }

  #show() {
    const stop = this.#stops[this.#stop];
    const done = this.#phase === "lesson";
    if (this.#phase === "ending") this.#showEnding();
    else {
      put(this.#title, `${this.#stop + 1}. ${stop.title}`);
      put(this.#text, typeset(stop.text));
      put(this.#task, typeset(done ? `✓ ${stop.lesson}` : `Your turn: ${stop.task}`));
      put(this.#next, done ? "Next" : "Skip");
    }
    this.#banner.classList.toggle("sa-done", done);
    this.#next.classList.toggle("sa-primary", this.#phase !== "task");
    this.#chapters.forEach((control, place) => {
      const { stops } = this.#course.chapters[place];
      const finished = stops.every((other) => this.#done.has(other.title));
      control.setAttribute("aria-current", `${place === this.#chapter}`);
      control.classList.toggle("sa-done", finished);
    });
    this.#dots.querySelectorAll("button").forEach((dot, place) => {
      dot.setAttribute("aria-current", `${place === this.#stop}`);
      dot.classList.toggle("sa-done", this.#done.has(this.#stops[place].title));
    });
    this.element.dataset.link = `chapter=${this.#chapter + 1}&stop=${stop.link}`;
  }

  #showEnding() {
    const { summary, links } = this.#course.chapters[this.#chapter];
    const last = this.#chapter === this.#chapters.length - 1;
    const anchors = links.flatMap(([label, href]) => [
      " ",
      el("a", href.includes("://") ? { href, target: "_blank" } : { href }, label),
    ]);
    put(this.#title, last ? "The end of the Tour" : `The end of chapter ${this.#chapter + 1}`);
    put(this.#text, typeset(summary));
    this.#task.replaceChildren("Where to go next:", ...anchors);
    put(this.#next, last ? "Again" : `Chapter ${this.#chapter + 2}`);
  }
}
