/** A Streamlit component that takes the page back to its top, for a new chapter. */

/** @param {{parentElement: ShadowRoot}} component */
export function mount({ parentElement }) {
  parentElement.host.closest("main, section")?.scrollTo(0, 0);
}
