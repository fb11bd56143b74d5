/**
 * The first element that matches, in the document or in a component's shadow root.
 * @param {string} selector
 * @param {string} words that its text must hold
 */
(selector, words) => {
  const hosts = document.querySelectorAll("[data-testid=stBidiComponentIsolated], .watch > *");
  const roots = [document, ...[...hosts].flatMap((host) => host.shadowRoot ?? [])];
  const all = roots.flatMap((root) => [...root.querySelectorAll(selector)]);
  return all.find((element) => element.checkVisibility() && element.textContent.includes(words));
};
