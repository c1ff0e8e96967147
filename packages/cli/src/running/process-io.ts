import type { Output } from "../types";

type Stream = NodeJS.WriteStream;

/** The process's streams that are in use. No other is touched: Node takes milliseconds to set one up. */
const inUse = new Set<Stream>();
const hangUps = new WeakSet<object>();
const writes = new Set<Promise<void>>();
let isWatching = false;

/** Called whenever a write finds that the reader of stdout has left. */
export const hangUpListeners = new Set<() => void>();

/** A reader such as `head` may close the pipe early. That is no failure of this program. */
function guard(stream: Stream): Stream {
  if (inUse.has(stream)) return stream;
  inUse.add(stream);
  return stream.prependListener("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") {
      hangUps.add(error);
      if (stream === process.stdout) for (const listener of hangUpListeners) listener();
    }
    // Any other error is as fatal as it would be without this listener.
    else if (stream.listenerCount("error") === 1) throw error;
  });
}

/** Whether `thrown` says that the reader of stdout or stderr has left. A socket's EPIPE does not. */
export function isHangUp(thrown: unknown): boolean {
  return hangUps.has(thrown as object);
}

/** Guards the streams for a handler, which may reach them through `process` and not its context. */
export function watchStreams(): void {
  if (isWatching) return;
  isWatching = true;
  // A stream that is set up already may be held in a variable. Only Node can tell that none is.
  const { bun, deno } = process.versions;
  const canWait = !bun && !deno && !/Pipe|TCP|TTY/.test(`${process.getActiveResourcesInfo()}`);
  for (const name of ["stdout", "stderr"] as const) {
    const setUp = canWait && Object.getOwnPropertyDescriptor(process, name)?.get;
    if (setUp) Object.defineProperty(process, name, { get: () => guard(setUp.call(process)) });
    else guard(process[name]);
  }
}

/** A stream for what Arglet itself prints. Bun tells of a write's end only through its own callback. */
export function outputTo(name: "stdout" | "stderr"): Output {
  return {
    write(text) {
      const stream = guard(process[name]);
      if (stream.writableEnded) return;
      writes.add(new Promise((resolve) => stream.write(text, () => resolve())));
    },
    get isTTY() {
      return process[name].isTTY;
    },
    get columns() {
      return process[name].columns;
    },
  };
}

/** Resolves when all that was written has left the process, however slowly it is read. */
export async function flush(): Promise<void> {
  await Promise.all(writes);
  writes.clear();
  for (const stream of inUse) {
    // What is corked would never leave.
    if (!stream.writableLength || stream.writableCorked || stream.destroyed) continue;
    await new Promise((resolve) => {
      if (stream.writableEnded) stream.once("finish", resolve).once("close", resolve);
      else stream.write("", resolve);
    });
  }
}
