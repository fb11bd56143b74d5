/** Runs in a lesson file: frames a second while playing each pass, and the time of random seeks. */
async () => {
  const { player } = window.entry;
  const { replays, m } = player.run;
  const frame = () => new Promise((done) => requestAnimationFrame(done));
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const rate = async (milliseconds) => {
    const start = await frame();
    let [now, frames] = [start, 0];
    for (; now - start < milliseconds; frames++) now = await frame();
    return (1000 * frames) / (now - start);
  };
  const idle = await rate(1000);

  const rates = [];
  for (const [pass, replay] of replays.entries()) {
    const stretches = [[Math.round(m / 4), "edges"]];
    if (replay.moments.length > 100) stretches.push([m + 5, "picks"]);
    for (const [step, what] of stretches) {
      player.seek({ pass, step });
      await painted();
      player.toggle();
      rates.push([await rate(1500), `pass ${pass + 1}, ${what}`]);
    }
  }

  const seeks = [];
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  for (let i = 0; i < 200; i++) {
    const pass = below(replays.length);
    const step = i % 2 ? below(m) : m + below(replays[pass].moments.length + 1);
    await painted();
    const start = performance.now();
    player.seek({ pass, step });
    await painted();
    seeks.push(performance.now() - start);
  }
  return { idle, rates, seeks };
};
