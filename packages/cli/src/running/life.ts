import type { Host } from "./host";

type Work = () => unknown;

/** What the outside can do to a command that is running. */
export interface Endings {
  /** It is asked to stop, and then to end with this code. */
  interrupt(code: number): void;
  /** The reader of its output has left. */
  hangUp(): void;
  /** Nothing is left that could settle what it waits for. */
  stall(): void;
  /** The process is ending, and waits for no promise. */
  exit(): void;
}

/** A host that can tell a handler of those. */
export interface HandlerHost extends Host {
  /** Starts to tell of them, and gives the function that stops it. */
  watch(endings: Endings): Work;
  setCode?(code: number): void;
  /** Ends the program, though its handler is still at work. */
  quit?(code: number): Promise<never>;
}

/** Prints a failure and gives its exit code, which is 0 for what turns out to be none. */
export type Report = (thrown: unknown, signal: AbortSignal | undefined) => Promise<number>;

/** One run of a command, from its first `setup` to its last deferred function. */
export class Life {
  /** The exit code of the signal that came, or 0. */
  interruption = 0;

  readonly #host: HandlerHost;
  readonly #report: Report;
  readonly #deferred: Work[] = [];
  readonly #steps: Promise<void>[] = [];
  #failure = 0;
  #controller: AbortController | undefined;
  #unwatch: Work | undefined;
  #isSignalRead = false;
  #isAbandoned = false;
  #isOver = false;
  /** Stops waiting for the handler. */
  #abandon: Work | undefined;
  /** Stops waiting for the step in hand. */
  #skip: (() => void) | undefined;

  /** @param report Takes the failures of deferred work. */
  constructor(host: HandlerHost, report: Report) {
    this.#host = host;
    this.#report = report;
  }

  get signal(): AbortSignal {
    this.#isSignalRead = true;
    return this.#watch().signal;
  }

  defer(work: Work): void {
    // There is no later moment left for it.
    if (this.#isOver) this.#step(work, this.#report);
    else this.#deferred.push(work);
    this.#watch();
  }

  /** Runs `work` and then all that was deferred, and gives the exit code. */
  async run(work: Work, report: Report): Promise<number> {
    const abandoned = new Promise<void>((resolve) => {
      this.#abandon = resolve;
    });
    await this.#step(() => Promise.race([work(), abandoned]), report);
    while (this.#deferred.length) await this.#step(this.#deferred.pop() as Work, this.#report);
    this.#isOver = true;
    await this.#unwatch?.();
    if (this.#isAbandoned) await this.#host.quit?.(this.interruption);
    // A step that stalled is still no success, so this waits as the program would without Arglet.
    await Promise.all(this.#steps);
    return this.interruption || this.#failure;
  }

  /** Resolves when `work` has ended, in whatever way, or has stalled. */
  #step(work: Work, report: Report): Promise<void> {
    const attempt = async (): Promise<void> => {
      try {
        await work();
      } catch (thrown) {
        this.#fail(await report(thrown, this.#controller?.signal));
      }
    };
    return new Promise((resolve) => {
      if (!this.#isOver) this.#skip = resolve;
      const step = attempt();
      this.#steps.push(step);
      step.then(resolve, () => resolve());
    });
  }

  /** The code is set at once, because `run` may have returned, or may never. */
  #fail(code: number): void {
    this.#failure ||= code;
    if (code) this.#host.setCode?.(this.interruption || this.#failure);
  }

  /** Begins only on demand: a program that asks for nothing dies of a signal as any other does. */
  #watch(): AbortController {
    if (this.#controller) return this.#controller;
    const controller = new AbortController();
    this.#controller = controller;
    if (this.#isOver) return controller;
    this.#unwatch = this.#host.watch({
      interrupt: (code) => {
        this.interruption = code;
        this.#fail(code);
        // A handler that has no signal cannot find out, so there is no use in waiting for it.
        this.#isAbandoned = !this.#isSignalRead;
        if (this.#isAbandoned) this.#abandon?.();
        controller.abort();
      },
      hangUp: () => controller.abort(),
      // The timer revives the event loop, so that the next stall is noticed too.
      stall: () => setTimeout(this.#skip as Work),
      exit: () => {
        while (this.#deferred.length) {
          try {
            this.#deferred.pop()?.();
          } catch {
            // What prints, and masks the secrets, can no longer be loaded.
            this.#fail(this.#host.chosenCode?.() || 1);
          }
        }
      },
    });
    return controller;
  }
}
