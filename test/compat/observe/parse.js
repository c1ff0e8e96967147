import { attempt, evaluate, issueOf, members, originsOf, show } from "./outcome.js";

const STEP = ["index", "end", "valueAt", "status", "path", "value"];
const TOKEN = ["kind", "name", "rawName", "index", "value", "inlineValue"];
const FIELD = [
  ...["path", "keys", "kind", "type", "list", "switch", "default", "name", "flags", "env"],
  "hidden",
];

const line = (object, names) => Object.values(members(object, names)).join(" ");
const stepOf = (step) => `${line(step, STEP)} / ${line(step.token, TOKEN)} / ${step.issue?.code}`;

const fieldOf = (field) => ({
  ...members(field, FIELD),
  shortcuts: field.shortcuts.map((shortcut) => line(shortcut, ["flag", "value"])),
  settings: members(field.settings, Object.keys(field.settings)),
  groups: field.groups.map((group) => line(group, ["path", "settings"])),
});

export function outcomeOf(parsed) {
  const account = {
    config: show(parsed.config),
    origins: originsOf(parsed.origins),
    leftover: parsed.leftover,
    steps: parsed.steps.map(stepOf),
  };
  const warnings = parsed.warnings.map(issueOf);
  if (parsed.ok) return { result: account, warnings };
  return { errors: parsed.issues.map(issueOf), warnings, detail: account };
}

/** What each of core's functions makes of one declaration. */
export function observeParse(api, input, recorded) {
  const { argv } = input;
  const logged = [];
  const seen = [];
  const scope = { ...api, log: (text) => logged.push(text), see: (...all) => seen.push(show(all)) };
  let defaults;
  let options;
  let parser;
  const fields = attempt(() => {
    defaults = evaluate(input.defaults, scope);
    options = evaluate(input.options, scope);
    parser = api.compile(defaults, options);
    return { result: parser.fields.map(fieldOf) };
  });
  if (fields.errors) return { fields };

  let parsed;
  const outcomes = { fields };
  outcomes.parse = attempt(() => {
    parsed = api.parse(defaults, argv, options);
    const outcome = outcomeOf(parsed);
    if (outcome.result && seen.length) outcome.result.sourcesSaw = [...new Set(seen)];
    return outcome;
  });
  outcomes.arglet = attempt(() => {
    logged.length = 0;
    return { result: show(api.arglet(defaults, argv, options)), detail: [...logged] };
  });
  // A parser is used twice, since the first use must leave nothing behind.
  outcomes.compiled = attempt(() => {
    parser.parse(argv);
    const { ok, config, issues } = parser.parse(argv);
    return ok ? { result: show(config) } : { errors: issues.map(issueOf) };
  });
  if (parsed?.ok) {
    outcomes.scan = attempt(() => ({ result: parser.scan(argv).map(stepOf) }));
    outcomes.toArgv = attempt(() => ({ result: api.toArgv(defaults, parsed.config, options) }));
  }
  // Programs store these arguments, so it is the release's that every later build has to read.
  const stored = (recorded ?? outcomes).toArgv?.result;
  if (stored) {
    outcomes.storedArgv = attempt(() => ({ result: show(api.arglet(defaults, stored, options)) }));
  }
  return outcomes;
}
