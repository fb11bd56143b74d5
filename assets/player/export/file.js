/**
 * Hand the visitor a file that was made in the browser.
 * @param {string} name
 * @param {Blob} blob
 */
export function saveFile(name, blob) {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
