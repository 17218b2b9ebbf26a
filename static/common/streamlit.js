/**
 * Every use of Streamlit's internals from JavaScript. ui/internals.py has the server's. The style
 * sheets also name Streamlit's elements, but only the look depends on them.
 */

const APP = ".stApp";
const CONNECTION = "data-test-connection-state";
const SCRIPT = "data-test-script-state";
const PANEL = '[data-testid="stPopoverBody"]';
/** Streamlit Community Cloud shows the app in a frame whose path starts like this. */
const CLOUD_FRAME = /^\/~\/\+/;

/** What stops working if nothing on a page matches the selector. */
const NEEDED = {
  [`[${CONNECTION}]`]: "reconnecting",
  [`[${SCRIPT}]`]: "resuming an upload",
  [APP]: "the theme of the panels",
  '[data-testid="stMainBlockContainer"]': "the layout",
};

/** @param {string} selector */
const has = (selector) => document.querySelector(selector) !== null;

/** @returns {string[]} What cannot work with the Streamlit that has drawn this page. */
export const brokenFeatures = () =>
  Object.entries(NEEDED).flatMap(([selector, feature]) => (has(selector) ? [] : [feature]));

/** If Streamlit does not say, the line is taken to be up, so that edits are still sent. */
export const isOnline = () => !has(`[${CONNECTION}]:not([${CONNECTION}="CONNECTED"])`);

export const isScriptRunning = () => has(`[${SCRIPT}="running"]`);

export const isPanelOpen = () => has(PANEL);

export const isInGraphPicker = () =>
  Boolean(document.activeElement?.closest(".st-key-widget-graph"));

/** @param {Element} element Gives what holds it and everything above it on its page. */
export const pageAround = (element) =>
  element.closest("[class*='st-key-page-']")?.parentElement ?? element;

/** @param {() => void} listener Called whenever the state of the connection may have changed. */
export function observeConnection(listener) {
  const options = { subtree: true, attributeFilter: [CONNECTION] };
  new MutationObserver(listener).observe(document.body, options);
}

/** @returns {NodeListOf<Element>} The navigation, the toolbar and any open panel. */
export const pageControls = () =>
  document.querySelectorAll(
    `.st-key-navigation, .st-key-toolbar, .st-key-toolbar-present, ${PANEL}`,
  );

/** Streamlit opens its panels outside the element that knows whether the theme is dark. */
export function lendThemeToPanels() {
  const app = document.querySelector(APP);
  if (app) document.body.style.colorScheme = getComputedStyle(app).colorScheme;
}

/** @returns {string} This page's address as a visitor would type it, without its query. */
export const publicAddress = () => location.origin + location.pathname.replace(CLOUD_FRAME, "");

/** @param {string} search Has Community Cloud show this query in the address bar. */
export function tellHostFrame(search) {
  if (!CLOUD_FRAME.test(location.pathname)) return;
  const message = { stCommVersion: 1, type: "SET_QUERY_PARAM", queryParams: search };
  parent.postMessage(message, location.origin);
}
