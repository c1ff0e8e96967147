import type { Invocation, Success } from "../routing/model";
import { printFile } from "./config/file";
import { printTable } from "./config/table";
import { printWarnings } from "./failure/print";
import { redactorFor, textsOf } from "./failure/redact";
import { leavesOf } from "./shapes/leaves";
import { wordingOf } from "./wording";

/** Answers `--print-config`, as `flag` spells it, and gives the exit code. */
export function printConfig(invocation: Invocation, parsed: Success, flag = ""): number {
  const result = withExpandedSecrets(invocation, parsed);
  const [name = "", format] = flag.split(/=(.*)/s);
  if (format === "json") return printFile(invocation, result);
  if (format !== undefined) {
    const say = wordingOf(invocation.route.node);
    const message = say(
      "{name} must be one of {detail}",
      { name, detail: "json" },
      "invalid-choice",
    );
    printWarnings(invocation, [{ code: "invalid-choice", message }]);
  }
  return printTable(invocation, result);
}

/** A value into which a file has put a secret, by `${NAME}`, is a secret too. */
function withExpandedSecrets({ route, parser }: Invocation, result: Success): Success {
  const { config, origins } = result;
  const redact = redactorFor(route.node, result);
  const marked = parser.fields
    .flatMap((field) => leavesOf(field, config, origins))
    .filter(
      ({ origin, value }) =>
        origin.expanded && textsOf(value).some((text) => redact(text) !== text),
    )
    .map(({ path, origin }) => [path, { ...origin, secret: true }]);
  // The result's other parts are getters that need the result itself.
  const changed = { ...origins, ...Object.fromEntries(marked) };
  return new Proxy(result, {
    get: (own, key) => (key === "origins" ? changed : Reflect.get(own, key)),
  });
}
