// Plays the course's scenes without a page. `modules` is the bundle, and the result has a record
// for each step: its solution, how that ends, a mistake if it has one, and the notes that came up.
({ course, wanderings }) => {
  const { Lesson } = modules["course/lesson.js"];
  const { prose } = modules["course/prose.js"];
  const progress = { add() {}, status: () => "open", tried: () => [], stored: { done: [] } };
  let state = course.seed;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const partsOf = (content, parts = []) => {
    if (Array.isArray(content)) for (const one of content) partsOf(one, parts);
    else if (content || content === 0) parts.push(content);
    return content?.tag ? partsOf(content.children, parts) : parts;
  };
  const itemsOf = (content) => partsOf(content).filter((one) => one.tag);
  const textOf = (content) =>
    partsOf(content)
      .filter((one) => !one.tag)
      .join("")
      .replaceAll("\u2060", "")
      .replaceAll("\u00a0", " ");
  const offered = ({ picture }) =>
    itemsOf(picture).flatMap(({ attributes: { min, max, ...own } }) => {
      if (own["data-slides"]) return `${own["data-slides"]}:${min + below(max - min + 1)}`;
      return own["data-move"] && !own["aria-disabled"] ? own["data-move"] : [];
    });

  const records = {};
  for (const [chapter, { steps }] of Object.entries(course.chapters)) {
    for (const step of steps) {
      const lesson = new Lesson(course, progress);
      lesson.wanted = { chapter, step: step.key };
      const notes = new Set();
      const after = (moves) => {
        lesson.movesBy[lesson.id] = moves;
        const shown = lesson.shown();
        const said = textOf(prose(shown.note ? step.notes[shown.note] : [], shown.values));
        const all = [textOf(prose(step.text, shown.values)), said, textOf(shown.picture)].join();
        if (/NaN|undefined|Infinity|false/.test(all))
          throw new Error(`${lesson.id} ${moves}: ${all}`);
        if (shown.note) notes.add(shown.note);
        return { ...shown, said };
      };
      const solved = (moves) => {
        lesson.movesBy[lesson.id] = moves;
        return lesson.playOf(chapter, step.key).after(chapter, step.key);
      };
      const moves = solved([]);
      const mistakes = [...moves.keys()].flatMap((at) =>
        offered(after(moves.slice(0, at))).flatMap((move) => {
          const { note, said } = after([...moves.slice(0, at), move]);
          return note?.startsWith?.("wrong") ? { at, move, note, said } : [];
        }),
      );
      // A note that only a rare run of moves calls up gets more tries.
      const lacksNote = () => Object.keys(step.notes).some((one) => !notes.has(one));
      notes.add("deeper");
      after(moves);
      for (let turn = 0; turn < wanderings * (lacksNote() ? 10 : 1); turn++) {
        const own = [];
        for (let open = offered(after(own)); open.length && own.length < 5 * (turn % 12) + 3; ) {
          own.push(open[below(open.length)]);
          open = offered(after(own));
        }
        after(solved(own));
      }
      const end = after(moves);
      const classes = {};
      for (const { tag, attributes } of itemsOf(end.picture))
        for (const name of attributes.class?.split(" ") ?? [])
          classes[`${tag}.${name}`] = (classes[`${tag}.${name}`] ?? 0) + 1;
      const texts = (name) =>
        itemsOf(end.picture).flatMap((one) =>
          one.attributes.class?.split(" ").includes(name) ? [one.children.map(textOf)] : [],
        );
      records[lesson.id] = {
        moves,
        mistakes,
        notes: [...notes],
        said: end.said,
        text: textOf(prose(step.text, end.values)),
        deeper: textOf(prose(step.notes.deeper ?? [], end.values)),
        rows: itemsOf(end.picture).flatMap((one) =>
          one.tag === "tr" ? [one.children.map(textOf)] : [],
        ),
        classes,
        readouts: Object.fromEntries(texts("readout").map(([value, name]) => [name, value])),
        bars: texts("track").map(([, value]) => value),
        lines: texts("line"),
        options: step.question?.options.map(({ key, reply }) => [key, textOf(prose([reply]))]),
      };
    }
  }
  return records;
};
