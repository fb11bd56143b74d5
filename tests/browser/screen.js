// What a visitor sees of a page's state: whatever its address has to bring back.
() => {
  const roots = [
    document,
    ...[...document.querySelectorAll("*")].flatMap((e) => e.shadowRoot ?? []),
  ];
  const all = (selector) =>
    roots
      .flatMap((root) => [...root.querySelectorAll(selector)])
      .filter((e) => e.checkVisibility());
  const texts = (selector) => all(selector).map((e) => e.textContent);
  return {
    headings: texts("h1, .run-header"),
    players: all(".detcolor[data-pass]").map(({ dataset }) => ({ ...dataset })),
    followed: all(".details select").map((e) => e.value),
    sentences: texts(".sentence"),
    course: all(".course").map(({ dataset }) => dataset.step),
    inputs: all("[data-testid=stApp] input:not([type=file])").map((e) => `${e.value} ${e.checked}`),
    chosen: texts("[aria-current=true], [aria-checked=true]"),
  };
};
