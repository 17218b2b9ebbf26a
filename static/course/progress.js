/** What the Tour remembers in the browser. It works without storage, too. */

const [TICKS, PLACE] = ["subanneal-tour-ticks-1", "subanneal-tour-place-1"];

/**
 * Reads an item, after writing it if a value is given.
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

/** @param {string[]} titles Of stops that were finished. Gives them with all the earlier ones. */
export function withTicks(titles) {
  const earlier = stored("localStorage", TICKS);
  const all = new Set([...(Array.isArray(earlier) ? earlier : []), ...titles]);
  if (titles.length) stored("localStorage", TICKS, [...all]);
  return all;
}

/** @param {Opening} [place] Where this tab is now. @returns {Opening} Where it was last. */
export const lastPlace = (place) => stored("sessionStorage", PLACE, place) ?? {};
