/** Mounts an exhibit in any element. It needs theme.css and theory.css, and no server. */

import { el } from "../common/dom.js";
import { saveMenu } from "../common/menu.js";
import { typeset } from "../common/typeset.js";
import { blowUpExhibit } from "./blowup.js";
import { curveExhibit } from "./curve.js";
import { gadgetExhibit } from "./gadget.js";
import { lemmasExhibit } from "./lemmas.js";
import { resultsExhibit } from "./results.js";
import { symmetrizeExhibit } from "./symmetrize.js";

/** @type {Record<string, (data: never, change: ChangeSettings, bare: boolean) => ExhibitParts>} */
const EXHIBITS = {
  gadget: gadgetExhibit,
  symmetrize: symmetrizeExhibit,
  why: blowUpExhibit,
  curve: curveExhibit,
  lemmas: lemmasExhibit,
  results: resultsExhibit,
};

/** A change of one of these puts others back to their defaults, as they would no longer fit. */
const OUTDATES = {
  gadget: ["alpha", "q", "point", "applied"],
  k: ["point", "applied"],
  ell: ["point", "applied"],
  algorithm: ["s0", "value0", "beta"],
};

/**
 * @typedef {object} Options
 * @property {Partial<ExhibitSettings>} [settings]
 * @property {boolean} [bare] For the Tour: leaves out what a stop has not introduced.
 * @property {(query: string) => void} [onShow] Is told the link parameters of what is on show.
 * @property {(settings: ExhibitSettings, how: { settled: boolean, readings: Readings }) => void} [onChange]
 *   Called for each change that the user makes. During a drag it is not `settled`.
 */

/** @param {Record<string, unknown>} settings @param {Record<string, unknown>} defaults */
function queryOf(settings, defaults) {
  const text = (/** @type {unknown} */ value) =>
    typeof value === "string" ? value : JSON.stringify(value);
  const changed = Object.keys(defaults).filter(
    (name) => text(settings[name]) !== text(defaults[name]),
  );
  return `${new URLSearchParams(changed.map((name) => [name, text(settings[name])]))}`;
}

/**
 * An exhibit's parts, and the settings that they show.
 * @param {ExhibitData} data From `exhibit_data` or `lemmas_data` in core/theory.
 * @param {Options} options
 */
export function createExhibit(data, { settings = {}, bare = false, onChange, onShow }) {
  /** @type {Record<string, unknown>} */
  const defaults = data.defaults;
  /** @type {ChangeSettings} */
  function change(changes, settled = true) {
    const readings = exhibit.set(changes);
    onChange?.(exhibit.settings, { settled, readings });
  }
  const parts = EXHIBITS[data.name](/** @type {never} */ (data), change, bare);
  const exhibit = {
    parts,
    change,
    settings: /** @type {ExhibitSettings} */ ({ ...data.defaults, ...settings }),
    /** @param {Partial<ExhibitSettings>} changes */
    set(changes) {
      const outdated = Object.entries(OUTDATES).flatMap(([name, others]) => {
        const key = /** @type {keyof ExhibitSettings} */ (name);
        return key in changes && changes[key] !== exhibit.settings[key] ? others : [];
      });
      const reset = outdated.filter((name) => name in defaults).map((n) => [n, defaults[n]]);
      exhibit.settings = { ...exhibit.settings, ...Object.fromEntries(reset), ...changes };
      onShow?.(queryOf({ ...exhibit.settings }, defaults));
      return parts.show(exhibit.settings);
    },
  };
  return exhibit;
}

/** @param {HTMLElement} host @param {ExhibitData} data @param {Options} [options] */
export function mountExhibit(host, data, options = {}) {
  const element = el("div", { class: "sa sa-exhibit", "data-exhibit": data.name });
  const exhibit = createExhibit(data, {
    ...options,
    onShow: (query) => element.setAttribute("data-link", query),
  });
  const { opening, chooser, conclusion, body } = exhibit.parts;
  const save = saveMenu(
    () => data.name,
    () => element,
  );
  element.append(
    el("div", { class: "sa-ex-opening sa-screen-only" }, el("p", {}, typeset(opening)), save),
    chooser || conclusion
      ? el("div", { class: "sa-ex-lead" }, chooser ?? "", conclusion ?? "")
      : "",
    ...body,
  );
  exhibit.set({});
  host.append(element);
  return Object.assign(exhibit, { element, destroy: () => element.remove() });
}
