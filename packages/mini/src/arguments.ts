/** The parts of Node's `process` that are read. A browser has none. */
interface Host {
  process?: {
    argv?: string[];
    execArgv?: string[];
    env?: { ELECTRON_RUN_AS_NODE?: string };
    versions?: { electron?: string };
    defaultApp?: boolean;
  };
}

/** What the user typed after the program's name. `node -e` and a packaged Electron app have no script before that. */
export function userArguments(): string[] {
  const { argv = [], execArgv, env, versions, defaultApp } = (globalThis as Host).process ?? {};
  const isEval = execArgv?.some((flag) => /^(-[ep]+|--eval|--print)(=|$)/.test(flag));
  const isPackaged = versions?.electron && !defaultApp && !env?.ELECTRON_RUN_AS_NODE;
  return argv.slice(isEval || isPackaged ? 1 : 2);
}
