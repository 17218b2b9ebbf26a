/** The keyboard: which player has it, what each key does, and the list that `?` shows. */

import { CLICKER } from "../common/clicker.js";
import { button, el } from "../common/dom.js";

/** @typedef {import("./player.js").Player} Player */

const KEEPS_ITS_KEYS =
  'input:not([type="checkbox"], .sa-player [type="range"]), textarea, select, [contenteditable], ' +
  '[role="slider"], [role="tab"], [role="radio"], [role="dialog"], dialog, [role="listbox"], [role="grid"]';

const SCROLLS = 'textarea, dialog, [role="dialog"], [aria-expanded="true"][role="combobox"]';

const LISTED = [
  ["Space", "play or pause"],
  ["← →", "step by one move"],
  ["PgUp PgDn", "the same, from a clicker"],
  ["Shift ← →", "step by one temperature"],
  ["Home End", "go to the start or the end"],
  ["+ −", "set the speed"],
  ["1 2 3 4", "choose the view of the graph"],
  ["/", "find a vertex"],
  ["Esc", "let go of the vertex, or shrink the panel"],
  ["?", "show this list"],
];

/** @param {Player} player @param {() => void} help @param {boolean} shifted */
function actionsOf(player, help, shifted) {
  const { head, graphPanel } = player;
  /** @param {1 | -1} direction */
  const move = (direction) => (shifted ? head.stride(direction) : head.step(direction));
  /** @type {Record<string, () => void>} */
  const actions = {
    " ": () => head.toggle(),
    ArrowLeft: () => move(-1),
    ArrowRight: () => move(1),
    Home: () => head.seek(0),
    End: () => head.seek(head.last),
    "+": () => head.changeSpeed(1),
    "=": () => head.changeSpeed(1),
    "-": () => head.changeSpeed(-1),
    "/": () => player.findVertex(),
    "?": help,
  };
  for (const [key, direction] of Object.entries(CLICKER)) actions[key] = () => head.step(direction);
  if (player.selected !== null) actions.Escape = () => player.pick(null);
  else if (player.enlarged) actions.Escape = () => player.enlarge(null);
  for (const [place, { name }] of graphPanel.views.entries())
    actions[place + 1] = () => graphPanel.choose(name);
  return actions;
}

/** @param {HTMLElement} root Remembers which of its controls got their focus from a pointer. */
function trackClicks(root) {
  /** @type {WeakSet<Element>} */
  const clicked = new WeakSet();
  root.addEventListener("pointerdown", ({ target }) => {
    const control = /** @type {Element} */ (target).closest("button, summary, input");
    if (control) clicked.add(control);
  });
  root.addEventListener("focusout", ({ target }) =>
    clicked.delete(/** @type {Element} */ (target)),
  );
  return clicked;
}

/** @param {AbortSignal} signal A frame gets no keys before a click, and must not take them unasked. */
function focusHint(signal) {
  const hint = el("small", { class: "sa-unfocused" }, "Click anywhere here to use the keys");
  const update = () => {
    hint.hidden = window === top || document.hasFocus();
  };
  for (const kind of ["focus", "blur"]) addEventListener(kind, update, { signal });
  update();
  return hint;
}

/** @param {Player} player @param {AbortSignal} signal Gives the list, a button for it, and a hint. */
export function keyboard(player, signal) {
  const { element } = player;
  const rows = LISTED.flatMap(([keys, effect]) => [
    el("dt", {}, ...keys.split(" ").map((key) => el("kbd", {}, key))),
    el("dd", {}, effect),
  ]);
  const close = button("Close", () => list.close());
  const list = el(
    "dialog",
    { class: "sa-keys", "aria-label": "Keys" },
    el("dl", {}, ...rows),
    close,
  );
  const help = () => list.showModal();
  const clicked = trackClicks(element);

  const takeKeys = () => {
    for (const other of document.querySelectorAll(".sa-player")) {
      other.toggleAttribute("data-keys", other === element);
    }
  };
  element.addEventListener("pointerdown", takeKeys);
  element.addEventListener("focusin", takeKeys);

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (!element.isConnected) return player.destroy();
    const owner =
      document.querySelector(".sa-player[data-keys]") ?? document.querySelector(".sa-player");
    const target = /** @type {Element} */ (event.target);
    if (owner !== element || event.ctrlKey || event.metaKey || event.altKey) return;
    // A clicker has no way to move the focus, so it works from anywhere but an open list or text.
    if (target.closest(event.key in CLICKER ? SCROLLS : KEEPS_ITS_KEYS)) return;
    // Space presses a control that was reached by keyboard; after a click it still plays.
    const pressable = target.matches('button, a, summary, input:not([type="range"])');
    if (event.key === " " && pressable && !clicked.has(target)) return;
    const actions = actionsOf(player, help, event.shiftKey);
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  }
  document.addEventListener("keydown", onKey, { signal });
  return { list, open: button("Keys", help, { class: "sa-help" }), hint: focusHint(signal) };
}
