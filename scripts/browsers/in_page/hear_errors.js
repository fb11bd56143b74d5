/** Collects the page's errors in `window.heardErrors`. */
() => {
  if (window.heardErrors) return;
  window.heardErrors = [];
  const hear = (...parts) => window.heardErrors.push(parts.join(" "));
  addEventListener("error", ({ message }) => hear(message));
  addEventListener("unhandledrejection", ({ reason }) => hear(reason));
  console.error = hear;
};
