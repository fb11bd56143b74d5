/**
 * Lets a test hold back a page's WebSocket messages. While `held.requests` or `held.replies` is a
 * list, messages of that kind wait in it, each with its text and a function that delivers it.
 */
() => {
  const held = {};
  const pass = (kind, data, deliver) =>
    held[kind] ? held[kind].push({ text: new TextDecoder().decode(data), deliver }) : deliver();
  window.held = held;
  window.WebSocket = class extends WebSocket {
    send(data) {
      const copy = data.slice();
      pass("requests", copy, () => super.send(copy));
    }

    addEventListener(type, listener) {
      const delayed = (event) => pass("replies", event.data, () => listener(event));
      super.addEventListener(type, type === "message" ? delayed : listener);
    }
  };
};
