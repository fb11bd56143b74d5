/**
 * The worker in which Pyodide runs the library. Its first message brings the runtime's files. Each
 * later one is a request for detcolor/live/session.py, and both it and its reply are JSON text.
 */

/** @type {(request: string) => string} */
let answer;

/** @param {Record<string, ArrayBuffer>} files by their role; see detcolor/site/runtime.py */
async function start(files) {
  /** @param {string} role */
  const module = (role) =>
    import(URL.createObjectURL(new Blob([files[role]], { type: "text/javascript" })));
  // Pyodide fetches two files by itself. It gets them from here, and can reach no network.
  globalThis.fetch = async (address) => {
    const isCode = String(address).endsWith(".wasm");
    const headers = { "content-type": isCode ? "application/wasm" : "application/zip" };
    return new Response(files[isCode ? "wasm" : "stdlib"], { headers });
  };
  const [{ loadPyodide }, machine] = await Promise.all([module("loader"), module("machine")]);
  const python = await loadPyodide({
    indexURL: "https://runtime.invalid/",
    lockFileContents: new TextDecoder().decode(files.lock),
    createPyodideModule: machine.default,
  });
  const extractDir = python.runPython("import site; site.getsitepackages()[0]");
  for (const role of ["numpy", "library"]) python.unpackArchive(files[role], "zip", { extractDir });
  answer = python.runPython("from detcolor.live.session import start; start()");
}

addEventListener("message", async ({ data }) => {
  try {
    postMessage({ reply: typeof data === "string" ? answer(data) : await start(data) });
  } catch (error) {
    // The last line of a Python traceback names the cause.
    postMessage({ failure: String(error).trim().split("\n").at(-1) });
  }
});
