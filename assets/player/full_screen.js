/** Full screen for the presentation views of the player and of the course. */

/**
 * Returns a function to call whenever `isWanted()` has changed. It enters or leaves full screen.
 *
 * A browser takes a fraction of a second for either, and the visitor goes on working meanwhile. So
 * the end of a change that we asked for must not act on the page: it only starts the next change,
 * if the visitor has changed their mind. Where full screen is not allowed, nothing happens.
 * @param {Element} element
 * @param {() => boolean} isWanted
 * @param {() => void} onLeft called if the browser ends a wanted full screen, as it does on Escape
 * @param {AbortSignal} signal
 */
export function fullScreenSwitch(element, isWanted, onLeft, signal) {
  let isChanging = false;
  const update = () => {
    if (isChanging || isWanted() === Boolean(document.fullscreenElement)) return;
    const change = isWanted() ? element.requestFullscreen?.() : document.exitFullscreen();
    isChanging = Boolean(change);
    change?.catch(() => {
      isChanging = false;
    });
  };
  const changed = () => {
    const wasAskedFor = isChanging;
    isChanging = false;
    if (wasAskedFor) update();
    else if (isWanted() && !document.fullscreenElement) onLeft();
  };
  document.addEventListener("fullscreenchange", changed, { signal });
  return update;
}
