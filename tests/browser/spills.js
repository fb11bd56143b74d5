/** Goes through a run as a clicker would, and lists whatever does not fit its box. */
(root) => {
  const spills = [];
  while (root.dataset.moment !== "result") {
    root.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
    for (const animation of root.getAnimations({ subtree: true })) animation.finish();
    for (const box of root.querySelectorAll(".content, .roster, .buckets, .tree")) {
      const over = Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth);
      if (over > 4)
        spills.push(`${root.dataset.pass}/${root.dataset.step} ${box.className} ${over}`);
    }
    if (root.querySelector(".controls").getBoundingClientRect().bottom > innerHeight)
      spills.push("controls");
  }
  return spills;
};
