/** Keeps the user's work in their own browser, and hands it back after a reload. */

const KEY = "subanneal-work-1";

/**
 * @typedef {{ query: string, own: string }} Work A link's query, and the user's own graph, packed.
 * @typedef {{ session: string, restored: boolean, work: Work }} Data
 */

/** @param {Component<Data>} component */
export function render({ data, setTriggerValue }) {
  try {
    const inTab = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    if (!data.restored && inTab?.session !== data.session) {
      const kept = {
        query: inTab?.query ?? data.work.query,
        own: inTab?.own || localStorage.getItem(KEY) || "",
      };
      if (kept.query !== data.work.query || kept.own !== data.work.own) {
        setTriggerValue("kept", kept);
        return;
      }
    }
    sessionStorage.setItem(KEY, JSON.stringify({ ...data.work, session: data.session }));
    if (data.work.own && data.work.own !== inTab?.own) localStorage.setItem(KEY, data.work.own);
  } catch {
    // Storage may be switched off or full. The app works without it, until a reload.
  }
}
