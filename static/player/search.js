import { el } from "../common/dom.js";

const MAX_OFFERED = 20;
let created = 0;

/**
 * A field that finds a vertex by its name, or by a part of it.
 * @param {string[]} names @param {(vertex: number | null) => void} found
 */
export function vertexSearch(names, found) {
  const offers = el("datalist", { id: `sa-names-${created++}` });
  const label = "Find a vertex";
  const field = el("input", {
    type: "search",
    list: offers.id,
    "aria-label": label,
    placeholder: label,
  });
  const missing = el("small", { role: "status" });

  /** The exact name first, then names that begin so, then names that hold it. */
  function matches() {
    const wanted = field.value.trim().toLowerCase();
    /** @type {number[][]} */
    const ranks = [[], [], [], []];
    names.forEach((name, vertex) => {
      const place = name.toLowerCase().indexOf(wanted);
      const rank = name === field.value ? 0 : place ? 3 : name.length === wanted.length ? 1 : 2;
      if ((place >= 0 || !rank) && ranks[rank].length < MAX_OFFERED) ranks[rank].push(vertex);
    });
    return ranks.flat().slice(0, MAX_OFFERED);
  }

  function offer() {
    const offered = matches();
    offers.replaceChildren(...offered.map((vertex) => el("option", { value: names[vertex] })));
    missing.textContent = offered.length || !field.value ? "" : "No vertex has that name.";
  }

  field.addEventListener("focus", offer);
  field.addEventListener("input", () => {
    offer();
    if (!field.value) found(null);
    else if (names.includes(field.value)) found(names.indexOf(field.value));
  });
  field.addEventListener("keydown", ({ key }) => {
    const [best] = key === "Enter" && field.value ? matches() : [];
    if (best === undefined) return;
    field.blur();
    field.value = names[best];
    found(best);
  });
  return {
    element: el("div", { class: "sa-search" }, field, offers, missing),
    /** @param {number | null} vertex */
    show(vertex) {
      if (document.activeElement === field) return;
      field.value = names[vertex ?? -1] ?? "";
      missing.textContent = "";
    },
  };
}
