// Files come in by upload and go out by download.
/** @import { Download } from "./types.js" */

export const LARGEST_FILE = 16 << 20;

/**
 * As a step holds them.
 * @param {Uint8Array} bytes
 */
export function byteString(bytes) {
  const CHUNK = 8192;
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  }
  return text;
}

/** @param {Download} file */
export function download(file) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([file.bytes], { type: "application/octet-stream" }));
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * The name under which an upload is kept, and how that is typed.
 * @param {File} file
 */
export function namesFor(file) {
  const name = file.name.replace(/["/\r\n]/g, "_");
  return { name, typed: /^[\w.-]+\.\w+$/.test(name) ? name : `"${name}"` };
}
