/**
 * Every formula and marked word explains itself on hover, focus or tap. Only `typeset` and its
 * Python twin make those elements, so users' text is never taken for a term.
 */

import { clamp, el } from "../common/dom.js";
import { typeset } from "../common/typeset.js";
import { entriesOf } from "./terms.js";

const TERM = "[data-term], .sa-math:not(.sa-math *, [data-term] *)";
const CONTROL = "a, button, label, summary, [role=tab], [role=img], [aria-hidden=true]";
const ID = "sa-gloss";
const [HOVER_DELAY, MARGIN] = [250, 6];

/** @param {EventTarget | null} target @param {string} selector @returns {HTMLElement | null} */
const around = (target, selector) => (target instanceof Element ? target.closest(selector) : null);

/** @param {HTMLElement} scope @returns {HTMLElement[]} */
const termsIn = (scope) =>
  scope.matches(TERM) ? [scope] : Array.from(scope.querySelectorAll(TERM));

/** Tab stops at a term only if it brings something new to its panel. */
function placeTabStops() {
  /** @type {Map<Element | null, Set<string>>} */
  const met = new Map();
  for (const term of termsIn(document.body)) {
    if (term.closest(`${CONTROL}, #${ID}`)) continue;
    const panel = term.closest("section, p, table, dl");
    const known = met.get(panel) ?? new Set();
    const before = known.size;
    for (const { meaning } of entriesOf(term)) known.add(meaning);
    met.set(panel, known);
    if (known.size > before && term.tabIndex) term.tabIndex = 0;
  }
}

/** Installs the glossary for the whole page. Further calls do nothing. */
export function explainTerms() {
  if (document.getElementById(ID)) return;
  const tip = el("div", { id: ID, class: "sa", role: "tooltip", hidden: "" });
  document.body.append(tip);
  /** @type {HTMLElement | null} */
  let explained = null;
  /** @type {HTMLElement | null} */
  let pointedAt = null;
  let [hovering, tidying] = [0, 0];

  function place() {
    if (!explained) return;
    const { left, top, bottom } = explained.getBoundingClientRect();
    const { clientWidth } = document.documentElement;
    const below = bottom + tip.offsetHeight + 2 * MARGIN <= innerHeight;
    tip.style.left = `${clamp(left, MARGIN, clientWidth - tip.offsetWidth - MARGIN)}px`;
    tip.style.top = `${below ? bottom + MARGIN : Math.max(top - tip.offsetHeight - MARGIN, 0)}px`;
  }

  /** @param {HTMLElement | null} anchor A term, a control that holds some, or null to close. */
  function show(anchor) {
    clearTimeout(hovering);
    if (explained?.getAttribute("aria-describedby") === ID)
      explained.removeAttribute("aria-describedby");
    const entries = anchor?.isConnected ? termsIn(anchor).flatMap(entriesOf) : [];
    explained = entries.length ? anchor : null;
    tip.hidden = !explained;
    if (!explained) return;
    const rows = entries.flatMap(({ name, meaning }) => [
      el("dt", {}, typeset(name)),
      el("dd", {}, typeset(meaning)),
    ]);
    tip.replaceChildren(el("dl", {}, ...rows));
    tip.style.colorScheme = getComputedStyle(explained).colorScheme;
    // Beside a control it must not get in the way of the next click.
    tip.style.pointerEvents = explained.closest(CONTROL) ? "none" : "";
    if (!explained.hasAttribute("aria-describedby")) explained.setAttribute("aria-describedby", ID);
    place();
  }

  document.addEventListener("pointermove", ({ target, pointerType, buttons }) => {
    if (pointerType === "touch" || buttons) return;
    const term = around(target, `#${ID}`) ? explained : around(target, TERM);
    if (term === pointedAt) return;
    pointedAt = term;
    clearTimeout(hovering);
    hovering = setTimeout(() => show(term), HOVER_DELAY);
  });
  document.addEventListener("pointerdown", ({ target }) => {
    if (!around(target, `#${ID}`)) show(around(target, CONTROL) ? null : around(target, TERM));
  });
  document.addEventListener("focusin", ({ target }) => {
    const focused = around(target, `:is(${TERM}, ${CONTROL}):focus-visible`);
    if (focused) show(focused);
  });
  document.addEventListener("focusout", ({ target }) => target === explained && show(null));
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    if (event.key === "Tab") placeTabStops();
    if (event.key !== "Escape") return;
    if (explained) event.stopPropagation();
    show(null);
  };
  document.addEventListener("keydown", onKey, true);
  document.addEventListener("scroll", place, { capture: true, passive: true });

  const tidy = () => {
    tidying = 0;
    if (explained && !explained.isConnected) show(null);
    placeTabStops();
  };
  new MutationObserver(() => {
    if (!tidying) tidying = setTimeout(tidy, 400);
  }).observe(document.body, { childList: true, subtree: true });
  tidy();
}
