// Runs axe on the element `within`, and returns its violations.
//
// Contrast takes most of axe's time. So on one page, it is judged only for texts that look unlike
// every text judged before: of another class, color or size, or inside other backgrounds.
async (within, onlyContrast) => {
  const options = { preload: false, resultTypes: ["violations"] };
  const rules = { "color-contrast": { enabled: false } };
  // Of all other rules, only this one depends on the size of the screen.
  const chosen = onlyContrast ? { runOnly: ["scrollable-region-focusable"] } : { rules };
  const { violations } = await axe.run(within, { ...options, ...chosen });

  const lookOf = (element) => {
    const { color, fill, fontSize, fontWeight } = getComputedStyle(element);
    const look = [
      element.tagName,
      element.getAttribute("class"),
      color,
      fill,
      fontSize,
      fontWeight,
    ];
    for (let one = element; one; one = one.parentElement) {
      const { backgroundColor, opacity } = getComputedStyle(one);
      if (backgroundColor !== "rgba(0, 0, 0, 0)" || opacity !== "1")
        look.push(backgroundColor, opacity);
    }
    return look.join();
  };
  const hasText = (element) =>
    element.matches("input, select, textarea") ||
    [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
  // Axe skips a text that is hidden or switched off, so such a one must not stand for others.
  const isJudged = (element) =>
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
    !element.closest("[inert], :disabled, [aria-disabled=true]");
  window.judged ??= new Set();
  const fresh = [...within.querySelectorAll("*")].filter((one) => {
    const look = hasText(one) && isJudged(one) && lookOf(one);
    return look && !judged.has(look) && judged.add(look);
  });
  if (fresh.length === 0) return violations;
  const report = await axe.run({ include: fresh }, { ...options, runOnly: ["color-contrast"] });
  return [...violations, ...report.violations];
};
