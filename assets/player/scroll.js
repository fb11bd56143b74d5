/** A Streamlit component that takes the page back to its top, for a new chapter. */

/** @param {{parentElement: ShadowRoot}} component */
export function mount({ parentElement }) {
  const page = parentElement.host.closest("section");
  // The button that turned the page has the focus, and the browser would keep it in view.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  page?.focus({ preventScroll: true });
  page?.scrollTo(0, 0);
}
