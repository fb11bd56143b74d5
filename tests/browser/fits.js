// What is wrong with the layout of the course's current step. `root` is the course.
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
  const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const parts = [...root.querySelectorAll(".page > :not(dialog)")];
  const board = root.querySelector("[role=figure]");
  for (const part of parts) {
    if (!within(boxOf(part), screen)) faults.push(`off screen: ${nameOf(part)}`);
    if (part !== board && meet(boxOf(part), boxOf(board))) faults.push(`covers: ${nameOf(part)}`);
    for (const one of part.querySelectorAll(":not(svg, svg *)"))
      if (boxOf(one).width && !within(boxOf(one), boxOf(part)))
        faults.push(`spills: ${nameOf(one)}`);
  }
  const controls = [...board.querySelectorAll("button, input")].filter((one) => boxOf(one).width);
  for (const [index, one] of controls.entries()) {
    const { x, y, width, height } = boxOf(one);
    const top = root.getRootNode().elementFromPoint(x + width / 2, y + height / 2);
    if (!one.closest("[inert]") && !one.contains(top))
      faults.push(`hidden: ${index} ${nameOf(one)}`);
  }
  return faults;
};
