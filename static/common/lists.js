/** @param {number} count So many numbers, from the first on. */
export const range = (count, first = 0) => Array.from({ length: count }, (_, k) => first + k);

/**
 * As Map.groupBy, which older browsers lack.
 * @template Item, Key
 * @param {Iterable<Item>} items
 * @param {(item: Item) => Key} keyOf
 */
export function grouped(items, keyOf) {
  /** @type {Map<Key, Item[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** @template Item @param {Item[]} items @param {number} most Evenly spaced ones, if too many. */
export const thinned = (items, most) =>
  items.length <= most
    ? items
    : range(most).map((k) => items[Math.floor((k * items.length) / most)]);
