/** The parts of Node's `process` that core reads. A browser has none of it. */
interface Host {
  process?: {
    argv?: string[];
    execArgv?: string[];
    env?: Record<string, string | undefined>;
    versions?: { electron?: string };
    defaultApp?: boolean;
  };
}

export const host = globalThis as Host;

/** The arguments that the user typed after the program's name: what is read when no argv is given. */
export function userArguments(): string[] {
  const { argv = [], execArgv, env, versions, defaultApp } = host.process ?? {};
  // `node -e`, `node -p` and a packaged Electron app have no script in argv.
  const noScript =
    execArgv?.some((flag) => /^(-[ep]+|--eval|--print)(=|$)/.test(flag)) ||
    (versions?.electron && !defaultApp && !env?.ELECTRON_RUN_AS_NODE);
  return argv.slice(noScript ? 1 : 2);
}
