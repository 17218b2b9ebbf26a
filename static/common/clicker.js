/** The keys of a lecture room: a clicker's two buttons, and a space bar that only plays. */

/** @type {Record<string, 1 | -1>} */
export const CLICKER = { PageDown: 1, PageUp: -1 };

/** @param {MouseEvent} event */
function releaseSwitch({ target }) {
  const control = /** @type {Element} */ (target).closest("label")?.control;
  if (control?.matches('[type="checkbox"]')) setTimeout(() => control.blur());
}

/** A switch that was clicked gives up the focus, or the next space would switch it back. */
export function releaseClickedSwitches() {
  document.addEventListener("pointerup", releaseSwitch, true);
}
