/** The line to the server. Streamlit mends it, but may find there a session that knows nothing. */

import { isOnline, observeConnection, pageControls } from "../common/streamlit.js";

const POLL_MS = 50;

/** Changes with each run of the page that has its graph. */
const lastRun = () => document.querySelector(".sa-address")?.getAttribute("data-run");

/** Until the server has the graph and the waiting edits, a click would act on something else. */
function holdControls() {
  const [controls, before] = [pageControls(), lastRun()];
  for (const control of controls) control.setAttribute("inert", "");
  const timer = setInterval(() => {
    if ((lastRun() ?? before) === before) return;
    if (document.querySelector('.sa-editor[aria-busy="true"]')) return;
    for (const control of controls) control.removeAttribute("inert");
    clearInterval(timer);
  }, POLL_MS);
}

/**
 * Fires `sa-connection` on the document when the line goes or comes back.
 * @param {() => void} rerun Called when it is back. Streamlit would wait for the next click.
 */
export function watchConnection(rerun) {
  let online = isOnline();
  observeConnection(() => {
    if (online === isOnline()) return;
    online = !online;
    if (online) {
      holdControls();
      rerun();
    }
    document.dispatchEvent(new Event("sa-connection"));
  });
}
