/** Runs in a lesson file: goes through the big picture as a clicker would, and reads the screen. */
() => {
  const { player } = window.entry;
  const { root } = player;
  const text = (selector) => root.querySelector(selector)?.textContent ?? "";
  const shots = [];
  for (let last = false; !last; player.act("nextBeat")) {
    last = root.dataset.moment === "result";
    const marks = [...root.querySelectorAll("[data-title]")].map(({ dataset }) => [
      dataset.ref,
      `${dataset.title}: ${dataset.text}`,
    ]);
    const panels = [...root.querySelectorAll(".big > *, .phase")].filter(
      (one) => Math.max(one.scrollWidth - one.clientWidth, one.scrollHeight - one.clientHeight) > 1,
    );
    shots.push({
      pass: player.at.pass,
      moment: root.dataset.moment,
      headline: text(".headline"),
      stores: [...root.querySelectorAll(".store > b")].map((one) => one.textContent),
      uncolored: text(".here"),
      zone: text(".zone b"),
      marks: Object.fromEntries(marks),
      all: `${root.textContent} ${marks.join(" ")} ${root.querySelector(".big").innerHTML.match(/NaN|Infinity/) ?? ""}`,
      spills: panels.map((one) => one.className),
      bottom: root.querySelector(".controls").getBoundingClientRect().bottom,
    });
  }
  return shots;
};
