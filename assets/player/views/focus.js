/** Keeps the keyboard's focus in the player when the element that has it goes away. */

/**
 * The focused element, if it is inside `root`, which may lie in a shadow tree.
 * @param {HTMLElement} root
 */
export function focusedIn(root) {
  const { activeElement } = /** @type {Document | ShadowRoot} */ (root.getRootNode());
  return activeElement instanceof HTMLElement && root.contains(activeElement)
    ? activeElement
    : null;
}

/**
 * Call it after a drawing. If that removed or hid the element that had the focus, the player itself
 * takes the focus, so that its keys go on working.
 * @param {HTMLElement} root of the player, or of one of its two sides
 * @param {HTMLElement | null} element which had the focus before the drawing
 */
export function restoreFocus(root, element) {
  if (!element || element === root) return;
  const heir = element.getClientRects().length > 0 ? element : root.closest("[tabindex]");
  if (heir instanceof HTMLElement && heir !== focusedIn(root)) heir.focus({ preventScroll: true });
}
