// Runs before the app, and slows its connection to the server.
// - Every message takes `window.delay` ms, and `window.lastTraffic` is when the latest one arrives.
// - `window.isAnswered` says whether a reply has followed the latest request.
// - While `held.requests` or `held.replies` is a list, messages of that kind wait in it, each with
//   its text and a function that delivers it.
(delay) => {
  Object.assign(window, { delay, lastTraffic: 0, isAnswered: true, held: {} });
  const queues = { requests: Promise.resolve(), replies: Promise.resolve() };
  const pass = (kind, data, arrive) => {
    const deliver = () => {
      window.isAnswered = kind === "replies";
      const due = performance.now() + window.delay;
      window.lastTraffic = Math.max(window.lastTraffic, due);
      const wait = (done) =>
        due > performance.now() ? setTimeout(done, due - performance.now()) : done();
      queues[kind] = queues[kind].then(() => new Promise(wait)).then(arrive);
    };
    if (held[kind]) held[kind].push({ text: new TextDecoder().decode(data), deliver });
    else deliver();
  };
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
