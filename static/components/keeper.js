/** Keeps the user's work in their own browser, and hands it back after a reload. */

const KEY = "subanneal-work-1";

/**
 * @typedef {{ query: string, own: string, earlier: string }} Work
 *   A link's query, and the user's own two graphs, packed.
 * @typedef {{ session: string, restored: boolean, work: Work }} Data
 */

/** @param {Storage} storage */
const read = (storage) => JSON.parse(storage.getItem(KEY) ?? "null");

/** @param {Component<Data>} component */
export function render({ data: { session, restored, work }, setTriggerValue }) {
  try {
    const inTab = read(sessionStorage);
    if (!restored && inTab?.session !== session) {
      const { own = "", earlier = "" } = (inTab?.own ? inTab : read(localStorage)) ?? {};
      const query = inTab?.query ?? work.query;
      if (query !== work.query || own !== work.own) {
        setTriggerValue("kept", { query, own, earlier, newTab: !inTab });
        return;
      }
    }
    sessionStorage.setItem(KEY, JSON.stringify({ ...work, session }));
    if (work.own && work.own !== inTab?.own) {
      localStorage.setItem(KEY, JSON.stringify({ own: work.own, earlier: work.earlier }));
    }
  } catch {
    // Storage may be switched off or full. The app works without it, until a reload.
  }
}
