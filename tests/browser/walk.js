/** Runs in a lesson file: visits steps of the run and reports what the screen says at each. */
(every) => {
  const { player } = window.entry;
  const texts = (selector) => [...document.querySelectorAll(selector)].map((e) => e.textContent);
  const faults = [];
  /** The slots and the free colors in each vertex's row, unless the row had to leave some out. */
  const rows = () =>
    [...document.querySelectorAll(".roster .row, .vertices tr:has(.vertex)")]
      .filter((row) => !row.querySelector(".more"))
      .map((row) => {
        const within = (part, selector) =>
          [...part.querySelectorAll(selector)].map((e) => e.textContent);
        return {
          vertex: Number(row.querySelector(".vertex").dataset.ref.split(":")[1]),
          slots: within(row, ".slot"),
          free: within(row.cells?.[4] ?? row, ".swatch:not(.struck, .taken)").map(Number),
        };
      });
  // Only their text is read here, and laying them out at every step would double the time.
  for (const part of document.querySelectorAll(".memory, .details, .tape, .pseudocode"))
    part.style.display = "none";
  const passes = player.run.replays.map((replay, pass) => {
    const rowsByStep = [];
    for (let step = 0; step <= replay.last; step++) {
      if (
        step % every &&
        step < player.run.m &&
        !replay.touched.slice(0, 5).some((e) => e.index === step - 1)
      )
        continue;
      player.seek({ pass, step });
      if (["prune", "lists"].includes(replay.kind.short)) rowsByStep.push([step, rows()]);
      const [sentence] = texts(".sentence");
      const all = player.root.textContent;
      if (sentence.length < 20 || /undefined|NaN|null|false|\[object|Infinity/.test(all)) {
        faults.push(`${pass}/${step}: ${sentence}`);
      }
    }
    // After the last edge the panels show the replay's own tallies, not yet the recorded totals.
    player.seek({ pass, step: player.run.m });
    const replayed = {
      cells: texts(".cell"),
      bars: texts(".panel .value"),
      rowsByStep,
    };
    player.seek({ pass, step: replay.last });
    return { ...replayed, colors: player.screen.frame.colors };
  });
  return JSON.stringify({ faults, passes }); // Playwright is slow to copy many small objects.
};
