/**
 * The text that is shown in an element. `innerText` would leave out shadow roots, and each
 * browser spaces it in its own way.
 * @param {Element} element
 */
(element) => {
  const parts = (node) => {
    if (node instanceof Text) return [node.data];
    if (!(node instanceof Element) || node.matches("select")) return [];
    if (!node.checkVisibility() && getComputedStyle(node).display !== "contents") return [];
    return [...(node.shadowRoot ?? node).childNodes].flatMap(parts);
  };
  return parts(element).join(" ").replace(/\s+/g, " ").trim();
};
