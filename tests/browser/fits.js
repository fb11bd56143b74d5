// What is wrong with the layout of the course's current step. `root` is the course. On a laptop all
// of it fits the window. On a phone it may scroll, but nothing may be too small to read or to touch.
(root) => {
  const boxOf = (one) => one.getBoundingClientRect();
  const within = (inner, outer) =>
    inner.left >= outer.left - 1 &&
    inner.right <= outer.right + 1 &&
    inner.top >= outer.top - 1 &&
    inner.bottom <= outer.bottom + 1;
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const nameOf = (one) => `${one.tagName}.${one.getAttribute("class")} ${one.textContent}`;
  const faults = [];
  const isPhone = innerWidth < 720;
  const reach = isPhone ? Infinity : 0;
  const screen = { left: 0, top: -reach, right: innerWidth, bottom: innerHeight + reach };
  const partsOf = isPhone ? ".text > *, .page > :not(.text)" : ".page > *";
  const parts = [...root.querySelectorAll(partsOf)].filter(
    (one) => boxOf(one).height && !one.matches("dialog, .term-card"),
  );
  const board = root.querySelector("[role=figure]");
  for (const part of parts) {
    if (!within(boxOf(part), screen)) faults.push(`off screen: ${nameOf(part)}`);
    const floats = isPhone && part.matches("footer");
    if (part !== board && !floats && meet(boxOf(part), boxOf(board)))
      faults.push(`covers: ${nameOf(part)}`);
    for (const one of part.querySelectorAll(":not(svg, svg *, sup)"))
      if (boxOf(one).width && !within(boxOf(one), boxOf(part)))
        faults.push(`spills: ${nameOf(one)}`);
  }
  const controls = [...board.querySelectorAll("button, input")].filter((one) => boxOf(one).width);
  for (const [index, one] of controls.entries()) {
    const { x, y, width, height } = boxOf(one);
    const top = root.getRootNode().elementFromPoint(x + width / 2, y + height / 2);
    const isScrolledAway = isPhone && !board.contains(top);
    if (!one.closest("[inert]") && !isScrolledAway && !one.contains(top))
      faults.push(`hidden: ${index} ${nameOf(one)}`);
  }
  // A dotted line across bars must stand where a bar of its value would end.
  const shareOf = (one) => Number(one.style.getPropertyValue("--share"));
  for (const rule of board.querySelectorAll(".rule"))
    for (const track of rule.parentNode.querySelectorAll(".track")) {
      if (shareOf(track) < 0.3) continue;
      const { left, width } = boxOf(track.firstChild);
      const miss = boxOf(rule).left - left - (width * shareOf(rule)) / shareOf(track);
      if (Math.abs(miss) > 2) faults.push(`${Math.round(miss)}px off its value: ${nameOf(rule)}`);
    }
  if (!isPhone) return faults;
  for (const one of root.querySelectorAll("button, input")) {
    const { width, height } = boxOf(one);
    if (width && Math.min(width, height) < 23.9) faults.push(`small target: ${nameOf(one)}`);
  }
  for (const one of board.querySelectorAll(":not(sup)")) {
    const hasText = [...one.childNodes].some((node) => node.nodeValue?.trim());
    const size = Number.parseFloat(getComputedStyle(one).fontSize);
    if (hasText && boxOf(one).width && size < 11.95) faults.push(`${size}px: ${nameOf(one)}`);
  }
  return faults;
};
