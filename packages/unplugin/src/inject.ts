// Makes the code that is added to each changed file, from the compiled functions in `runtime/`.
// It is copied and not imported, since the plugin is not installed where the program runs.
import * as apply from "./runtime/apply";
import * as containers from "./runtime/containers";
import type { SourceFile } from "./source-file";

/** Every global that `runtime/` names. The user's file may have its own `Set`, so each is bound again. */
const GLOBALS = "Array, Date, Object, Reflect, Set, Symbol, URL, globalThis, undefined";

export interface Injection {
  /** The name of the function that applies a hint to a value. */
  apply: string;
  /** What to put after the file's first import. */
  head: string;
  /** What to put at its end. */
  tail: string;
}

/** Gives nothing if the file hides every name of the global object. Only a file with items pays for them. */
export function makeInjection(
  file: SourceFile,
  core: string,
  hasItems: boolean,
): Injection | undefined {
  const globalObject = ["globalThis", "global", "self"].find((name) => !file.declares(name));
  if (!globalObject) return undefined;
  let name = "__arglet";
  while (file.code.includes(name)) name += "_";

  const builders = ["compile", "option", "record", ...(hasItems ? ["list", "json"] : [])];
  const imports = builders.map((builder) => `${builder} as ${name}_${builder}`);
  const members = builders.map((builder) => `${builder}: ${name}_${builder}`);
  if (hasItems)
    members.push(
      `declareContainer(value, hint) { return ${containers.declareContainer.name}(this, value, hint); }`,
    );
  const functions = [...Object.values(apply), ...(hasItems ? Object.values(containers) : [])];
  return {
    apply: name,
    head: `;import { ${imports.join(", ")} } from "${core}";`,
    tail: `
function ${name}(value, hint) {
return (({ ${GLOBALS} }) => {
${functions.join("\n")}
return ${apply.applyHint.name}({ ${members.join(", ")} }, value, hint);
})(${globalObject});
}
`,
  };
}
