// Arglet, declared with the code in the guide.
import { command } from "@arglet/cli";
import { count, option, parse, positional, rest } from "@arglet/core";
import { evaluate } from "./guide";

const builders = { count, option, positional, rest };

/** `cures` holds more settings, by key. */
export function declare(rows, cures = {}) {
  const entries = rows.map(({ key, field, isOperand }) => {
    const declared = evaluate(`{ ${field} }`, builders)[key];
    return [key, cures[key] ? (isOperand ? positional : option)(declared, cures[key]) : declared];
  });
  return Object.fromEntries(entries);
}

export function readWithCore({ program, argv, env, options, cures }) {
  const { ok, config, issues } = parse(declare(program.rows, cures), argv, {
    ...options,
    ...program.options,
    env,
  });
  return ok ? { values: config } : { issues };
}

export async function readWithCli({ program, argv, env, options, cures }) {
  const { rows, inherited, hasCommand } = program;
  const reading = {};
  const own = {
    config: declare(
      rows.filter((row) => !inherited.includes(row)),
      cures,
    ),
    run: (values) => Object.assign(reading, { values }),
  };
  const formatFailure = (issues) => {
    Object.assign(reading, { issues });
    return "";
  };
  const top = hasCommand ? { config: declare(inherited, cures) } : own;
  const app = command({ name: "app", ...options, ...program.options, ...top, formatFailure });
  if (hasCommand) app.command("go", own);
  const stream = { write: () => true };
  await app.run(argv, { stdout: stream, stderr: stream, env });
  return reading;
}
