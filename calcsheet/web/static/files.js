// Files that come from the user, and files that go to the user.

import { h } from "./dom.js";
import { Refusal } from "./server.js";
import { word } from "./words.js";

/**
 * In Base64, as JSON carries it.
 * @param {File} file @param {number} megabytes @returns {Promise<string>}
 */
export function contentOf(file, megabytes) {
  return new Promise((resolve, reject) => {
    if (file.size > megabytes * 2 ** 20) {
      throw new Refusal([{ message: word("tooLarge", { name: file.name, limit: megabytes }) }]);
    }
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(";base64,")[1] ?? "");
    reader.onerror = () => reject(new Refusal([{ message: String(reader.error?.message) }]));
    reader.readAsDataURL(file);
  });
}

/** @param {BlobPart} blob @param {string} name */
export function offer(blob, name) {
  // With no type of its own, the browser leaves the name's suffix alone.
  const href = URL.createObjectURL(new Blob([blob], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @param {string} base64 @param {string} name */
export function offerEncoded(base64, name) {
  offer(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)), name);
}

/** @param {string} path */
export function baseName(path) {
  return path.replace(/^.*[\\/]/s, "");
}
