// Runs before the app. It delays every message to and from the server by `window.delay` ms, and
// notes in `window.lastTraffic` when the latest one arrives.
(delay) => {
  Object.assign(window, { delay, lastTraffic: 0 });
  const queues = { up: Promise.resolve(), down: Promise.resolve() };
  const later = (way, deliver) => {
    const due = performance.now() + window.delay;
    window.lastTraffic = Math.max(window.lastTraffic, due);
    queues[way] = queues[way]
      .then(() => new Promise((resolve) => setTimeout(resolve, due - performance.now())))
      .then(deliver);
  };
  window.WebSocket = class extends WebSocket {
    constructor(...given) {
      super(...given);
      this.addEventListener("message", (event) => {
        if (!event.isTrusted) return;
        event.stopImmediatePropagation();
        later("down", () => this.dispatchEvent(new MessageEvent("message", { data: event.data })));
      });
    }

    send(data) {
      later("up", () => super.send(data));
    }
  };
};
