import type { Io, Output } from "./types";

const guarded = new WeakSet<NodeJS.WriteStream>();

/** A reader such as `head` may close the pipe early. That is no failure of this program. */
export function guard(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  if (guarded.has(stream)) return stream;
  guarded.add(stream);
  return stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

/** The process's own streams. Node sets one up when it is first touched, so each waits until then. */
export function processIo(): Required<Io> {
  return {
    get stdout(): Output {
      return guard(process.stdout);
    },
    get stderr(): Output {
      return guard(process.stderr);
    },
    env: process.env,
  };
}

/** Resolves when all that was written has left the process, however slowly it is read. */
export async function flush(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((resolve) => guard(stream).write("", resolve));
  }
}
