/**
 * Brings an element into view, and gives a point at half its height.
 * @param {Element} element
 * @param {number} across 0 at its left end, 1 at its right
 */
(element, across) => {
  element.scrollIntoView({ block: "nearest" });
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + across * width), Math.round(y + height / 2)];
};
