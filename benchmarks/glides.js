/** Runs in a lesson file: frames a second in each glide of the big picture, and while it streams. */
async () => {
  const { player } = window.entry;
  const frame = () => new Promise((done) => requestAnimationFrame(done));
  const rate = async (goesOn) => {
    const start = await frame();
    let [now, frames] = [start, 0];
    for (; goesOn(now - start); frames++) now = await frame();
    return (1000 * frames) / (now - start);
  };
  const idle = await rate((elapsed) => elapsed < 1000);
  const rates = [];
  while (player.root.dataset.moment !== "result") {
    player.act("nextBeat");
    const { pass, moment } = player.root.dataset;
    const { big } = player.screen;
    if (big.from !== big.to && big.request)
      rates.push([await rate(() => big.request), `pass ${pass}, ${moment || "start"}`]);
  }
  return { idle, rates };
};
