/** Runs in a lesson file: frames a second in each glide of the big picture, three times over. */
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
  const rates = {};
  for (let round = 0; round < 3; round++) {
    player.act("start");
    while (player.root.dataset.moment !== "result") {
      player.act("nextBeat");
      const { big } = player.screen;
      if (big.from === big.to || !big.request) continue;
      const name = `pass ${player.root.dataset.pass}, ${player.root.dataset.moment || "start"}`;
      rates[name] = [...(rates[name] ?? []), await rate(() => big.request)];
    }
  }
  return { idle, rates };
};
