import { FileError, lineAndColumn } from "./error";
import { fs } from "./node";

const MAX_BYTES = 16 * 2 ** 20;

const CAUSES: Record<string, string> = {
  EISDIR: "it is a folder, not a file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ELOOP: "its links lead in a circle",
  ERR_ACCESS_DENIED: "Node may not read it without --allow-fs-read",
  NotCapable: "Deno may not read it without --allow-read",
};

/** The system would not hand over a file's bytes. */
export class AccessError extends FileError {}

/** Whether something other than a folder can be seen there. A pipe counts. */
export function isFile(path: string): boolean {
  try {
    return !fs.statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Whether a file is there that is no pipe and no device. */
export function isRegularFile(path: string): boolean {
  try {
    return fs.statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A pipe, as in `@<(command)`, has no real path. */
export function realPath(path: string): string {
  try {
    return fs.realpathSync(path);
  } catch {
    return path;
  }
}

/** A file's text with `\n` line ends, however it was saved, or `undefined` if there is no such file. */
export function readText(path: string): string | undefined {
  const text = readVerbatim(path);
  return text && normalize(text);
}

let standardInput: string | undefined;

/** All of standard input. It can be read only once, so it is kept for a later parse. */
export function readStandardInput(): string {
  standardInput ??= normalize(decode(tryReading(() => readToEnd(0)) ?? new Uint8Array()));
  return standardInput;
}

/** A file's text with its own line ends, or `undefined` if there is no such file. */
export function readVerbatim(path: string): string | undefined {
  const bytes = tryReading(() => readBytes(path));
  return bytes && decode(bytes);
}

function tryReading(read: () => Uint8Array): Uint8Array | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FileError) throw error;
    const { name, code = name } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw new AccessError(CAUSES[code] ?? `cannot be read (${code})`);
  }
}

function normalize(text: string): string {
  return withoutFence(text.replace(/\r\n?/g, "\n"));
}

/** Whatever can be made out of a file that may be someone else's. It never fails. */
export function skimText(path: string): string {
  try {
    const bytes = readBytes(path);
    return new TextDecoder(detectEncoding(bytes)).decode(bytes);
  } catch {
    return "";
  }
}

/** Drops a Markdown fence that was copied with the text. Its lines stay, so that numbers hold. */
function withoutFence(text: string): string {
  const [, fence] = /^\s*(`{3,}|~{3,}) ?[\w.-]*[ \t]*\n/.exec(text) ?? [];
  const body = text.trimEnd();
  if (!fence || !body.endsWith(`\n${fence}`)) return text;
  return body.slice(0, -fence.length).replace(/\S.*/, "");
}

function readBytes(path: string): Uint8Array {
  const descriptor = fs.openSync(path, "r");
  try {
    return readToEnd(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Reads piece by piece, because a pipe or a device does not tell its size. */
function readToEnd(descriptor: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  const piece = Buffer.allocUnsafe(65_536);
  for (let total = 0; total <= MAX_BYTES; ) {
    const size = readPiece(descriptor, piece);
    if (!size) return Buffer.concat(pieces);
    pieces.push(Buffer.from(piece.subarray(0, size)));
    total += size;
  }
  throw new FileError("it is larger than the limit of 16 MiB");
}

function readPiece(descriptor: number, piece: Uint8Array): number {
  for (;;) {
    try {
      return fs.readSync(descriptor, piece);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return 0;
      // Once a program has touched `process.stdin`, reading it no longer waits for a slow writer.
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

function decode(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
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
    throw new FileError(message, "save it as UTF-8", lineAndColumn(text, bad));
  }
  // The decoder drops one byte-order mark. Some tools add another each time they save.
  return text.replace(/^\ufeff+/, "");
}

/** By the byte-order mark or, without one, by the zero half of a first ASCII character. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}
