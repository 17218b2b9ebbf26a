/** An exhibit as a Streamlit component. It keeps its own settings, and reports them on release. */

import { pageAround } from "../common/streamlit.js";
import { mountExhibit } from "../theory/exhibits.js";

/**
 * @typedef {object} Data
 * @property {string} id
 * @property {string} exhibit As JSON, which is parsed only when the id is new.
 * @property {Partial<ExhibitSettings>} settings
 */

/**
 * @typedef {object} Shown
 * @property {string} id
 * @property {ReturnType<typeof mountExhibit>} exhibit
 * @property {string[]} sent The settings that the server may still echo, oldest first.
 * @property {Component<Data>["setStateValue"]} post
 */

/** @param {object} settings */
const textOf = (settings) => JSON.stringify(settings, Object.keys(settings).sort());

/** @param {HTMLElement} element Gives it the rest of the screen, whatever stands above it. */
function fillScreen(element) {
  const fit = () => {
    let top = element.getBoundingClientRect().top;
    for (let above = element.parentElement; above; above = above.parentElement)
      top += above.scrollTop;
    element.style.setProperty("--sa-exhibit-height", `calc(100dvh - ${Math.ceil(top)}px - 1.1rem)`);
  };
  const observer = new ResizeObserver(() => requestAnimationFrame(fit));
  observer.observe(pageAround(element));
  fit();
  return () => observer.disconnect();
}

/** @param {Component<Data>} component */
export function render({ data: { id, exhibit: data, settings }, parentElement, setStateValue }) {
  /** @type {HTMLElement & { shown?: Shown }} */
  const host = parentElement;
  if (host.shown?.id !== id || !host.contains(host.shown.exhibit.element)) {
    host.shown?.exhibit.destroy();
    const exhibit = mountExhibit(host, JSON.parse(data), {
      settings,
      onChange(now, { settled }) {
        if (!settled) return;
        host.shown?.sent.push(textOf(now));
        // Streamlit ignores an unchanged value, so the time is added to make each one differ.
        host.shown?.post("settings", { ...now, time: Date.now() });
      },
    });
    host.shown = { id, exhibit, sent: [textOf(settings)], post: setStateValue };
  }
  const { shown } = host;
  shown.post = setStateValue;
  // An echo may come late, and must not undo what the user has done since.
  const echo = shown.sent.indexOf(textOf(settings));
  shown.sent = echo < 0 ? [textOf(settings)] : shown.sent.slice(echo);
  if (echo < 0) shown.exhibit.set(settings);
  return fillScreen(shown.exhibit.element);
}
