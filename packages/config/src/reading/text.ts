import { closeSync, openSync, readSync } from "node:fs";
import { FileError, placeOf } from "./error";

const MAX_BYTES = 16 * 2 ** 20;

const CAUSES: Record<string, string> = {
  EISDIR: "it is a folder, not a file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ELOOP: "its links lead in a circle",
};

/** A file's text with `\n` line ends, however it was saved, or `undefined` if there is no such file. */
export function readText(path: string): string | undefined {
  let bytes: Uint8Array;
  try {
    bytes = readBytes(path);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw error instanceof FileError
      ? error
      : new FileError(CAUSES[code] ?? `cannot be read (${code})`);
  }
  return decode(bytes).replace(/\r\n?/g, "\n");
}

/** Reads piece by piece, because a pipe or a device does not tell its size. */
function readBytes(path: string): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    const pieces: Uint8Array[] = [];
    const piece = Buffer.allocUnsafe(65_536);
    for (let total = 0; total <= MAX_BYTES; ) {
      const size = readSync(descriptor, piece);
      if (!size) return Buffer.concat(pieces);
      pieces.push(Buffer.from(piece.subarray(0, size)));
      total += size;
    }
    throw new FileError("it is larger than the limit of 16 MiB");
  } finally {
    closeSync(descriptor);
  }
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let text: string;
  let bad: number;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    bad = text.indexOf("\0");
  } catch {
    text = new TextDecoder(encoding).decode(bytes);
    bad = text.indexOf("\ufffd");
  }
  if (bad >= 0) {
    const message = `it is not valid ${encoding.toUpperCase()} text`;
    throw new FileError(message, "save it as UTF-8", placeOf(text, bad));
  }
  // The decoder drops one byte-order mark. Some tools add another each time they save.
  return text.replace(/^\ufeff+/, "");
}

/** By the byte-order mark or, without one, by the zero half of a first ASCII character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}
