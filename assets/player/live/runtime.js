/** Loads the browser's Python when it is first asked for, and passes requests to its worker. */

/**
 * @typedef {object} Manifest what detcolor/site/runtime.py has written
 * @property {Record<string, {path: string, size: number}>} files by role. A path names a version.
 * @property {string} worker the source of worker.js
 */

/**
 * The browser's store for large files. A page from plain http or in a sandbox has none, and then
 * relies on the ordinary cache.
 * @returns {Promise<Cache | null>}
 */
async function openStore() {
  try {
    return await caches.open(`detcolor ${new URL("runtime/", location.href).pathname}`);
  } catch {
    return null;
  }
}

export class Runtime {
  /**
   * @param {Manifest} manifest
   * @param {() => void} onProgress
   */
  constructor(manifest, onProgress) {
    this.manifest = manifest;
    this.onProgress = onProgress;
    this.size = Object.values(manifest.files).reduce((total, { size }) => total + size, 0);
    /** The bytes that have arrived. */
    this.loaded = 0;
    /** @type {Worker | null} */
    this.worker = null;
    this.isReady = false;
  }

  /** Load and start Python, unless it is running. After a failure this can be called again. */
  async start() {
    if (this.isReady) return;
    this.loaded = 0;
    const [store, stop] = [await openStore(), new AbortController()];
    const entries = Object.entries(this.manifest.files);
    const fetched = entries.map(([, file]) => this.fetch(file, store, stop.signal));
    const buffers = await Promise.all(fetched).finally(() => stop.abort());
    const source = new Blob([this.manifest.worker], { type: "text/javascript" });
    this.worker = new Worker(URL.createObjectURL(source), { type: "module" });
    const wanted = entries.map(([, { path }]) => new URL(path, location.href).href);
    try {
      await this.post(Object.fromEntries(entries.map(([role], i) => [role, buffers[i]])), buffers);
      this.isReady = true;
    } finally {
      // Drop the files of an earlier build, and after a failure all files, which may be damaged.
      for (const kept of (await store?.keys()) ?? [])
        if (!this.isReady || !wanted.includes(kept.url)) await store?.delete(kept);
    }
  }

  /**
   * @param {{path: string, size: number}} file
   * @param {Cache | null} store
   * @param {AbortSignal} signal
   */
  async fetch({ path, size }, store, signal) {
    const kept = await store?.match(path);
    const response = kept ?? (await fetch(path, { signal }).catch(() => null));
    if (!response?.ok || !response.body) throw new Error(`${path} did not load`);
    const [reader, bytes] = [response.body.getReader(), new Uint8Array(size)];
    const next = async () => (await reader.read().catch(() => null))?.value;
    let filled = 0;
    for (let part = await next(); part && !signal.aborted; part = await next()) {
      if (filled + part.length > size) break;
      bytes.set(part, filled);
      filled += part.length;
      this.loaded += part.length;
      this.onProgress();
    }
    if (filled !== size) throw new Error(`${path} did not arrive whole`);
    if (!kept) await store?.put(path, new Response(bytes)).catch(() => {}); // The disk may be full.
    return bytes.buffer;
  }

  /**
   * The session's reply. Only one request may be under way at a time.
   * @param {object} request
   * @returns {Promise<any>}
   */
  async ask(request) {
    return JSON.parse(await this.post(JSON.stringify(request)));
  }

  /**
   * @param {unknown} message
   * @param {Transferable[]} [moved]
   * @returns {Promise<string>}
   */
  post(message, moved = []) {
    const { worker } = this;
    return new Promise((resolve, reject) => {
      /** @param {string} cause */
      const fail = (cause) => {
        worker?.terminate();
        this.isReady = false;
        reject(new Error(cause));
      };
      if (!worker) return fail("Python has not been started");
      worker.onmessage = ({ data }) => (data.failure ? fail(data.failure) : resolve(data.reply));
      worker.onerror = (event) => {
        event.preventDefault();
        fail(event.message ?? "this browser could not start a worker here");
      };
      worker.postMessage(message, moved);
    });
  }
}
