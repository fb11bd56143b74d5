// The one script in a page's own text. It loads the page's code, and says so if that fails.
const { code, edition } = document.documentElement.dataset;
const script = Object.assign(document.createElement("script"), {
  src: `code/${code}.js?${edition}`,
});
script.onload = () => document.querySelector(".stalled")?.remove();
script.onerror = () => document.querySelector(".stalled")?.classList.add("now");
document.head.append(script);
