/** The line to the server. Streamlit mends it, but may find there a session that knows nothing. */

const STATE = "data-test-connection-state";
const CONTROLS = '.st-key-navigation, .st-key-toolbar, [data-testid="stPopoverBody"]';
const POLL_MS = 50;

export const isOnline = () => document.querySelector(`[${STATE}="CONNECTED"]`) !== null;

/** Changes with each run of the page that has its graph. */
const lastRun = () => document.querySelector(".sa-address")?.getAttribute("data-run");

/** Until the server has the graph and the waiting edits, a click would act on something else. */
function holdControls() {
  const [controls, before] = [document.querySelectorAll(CONTROLS), lastRun()];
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
  new MutationObserver(() => {
    if (online === isOnline()) return;
    online = !online;
    if (online) {
      holdControls();
      rerun();
    }
    document.dispatchEvent(new Event("sa-connection"));
  }).observe(document.body, { subtree: true, attributeFilter: [STATE] });
}
