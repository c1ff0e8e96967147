const sourced = (values) => `{ sources: [source(() => ({ name: "s", values: ${values} }))] }`;
const failing = (issue) => `{ "~standard": { validate: () => ({ issues: [${issue}] }) } }`;

// What the seeded cases seldom or never reach: [defaults, command lines, options].
const CORNERS = [
  [
    "{ dryRun: false, dry_run: 1, DryRun: '' }",
    ["--dryrun", "--dry-run", "--dry_run 2", "--DryRun x"],
  ],
  ["{ a: { b: 1 }, aB: 2 }", ["--a.b 3 --aB 4", "--a-b 3", "--ab 3"]],
  ['{ outDir: option("", { alias: "out_dir" }) }', ["--OUTDIR x"]],
  ["{ cache: true, noCache: false }", ["--no-cache", "--no-no-cache", "--cache=false"]],
  [
    "{ cache: true }",
    ["--no-cache=false", "--no-cache=true", "--no-cahce", "--nocache"],
    '{ unknown: "error" }',
  ],
  [
    '{ a: option(false, { short: "😀" }), b: option(1, { short: "b" }) }',
    ["-😀b2", "–b 2", "-😀-b", "-b=2"],
  ],
  ["{ x: false }", ["-x-v", "-j-x", "-xj=1", "-- -x", "a -- -- b"]],
  [
    "{ a: { b: { c: 1 }, d: option(1, { hidden: true }) }, e: {}, f: () => 1 }",
    ["--a 1", "--e 1", "--f 1"],
  ],
  ["{ a: [] }", ["--a 1,2", "--a=", "--a x --a= --a y"], "{ debug: log }"],
  ["{ n: 1, d: Date }", ["--n 1e400", "--n 1e-400", "--d 2024-01-02T03:04+02", "--n \u001b[1m"]],
  [
    "{ a: option(1, { required: false, secret: false, integer: false, hidden: false }), b: option([String], { clearable: false, allowDash: false }) }",
    ["--a 1.5", "--no-b", "--b -x"],
  ],
  ["{ a: option([Number], { arity: 2 }) }", ["--no-a", "--a=", "--a=1 2 3", "--a -1 -2", "--a 1"]],
  ["{ a: option([Number], { arity: 2, default: null }) }", [""], sourced("{ a: null }")],
  ['{ a: option("x", { clearable: true }) }', ["--no-a=x", "--no-a y"]],
  ...["[1, 2]", '["x"]', "null"].map((beneath) => [
    "{ a: option([Number], { clearable: true, default: null }) }",
    ["--no-a=1", "--no-a=1 --a=1", "--a=3 --no-a=1", "--no-a=1 --no-a"],
    sourced(`{ a: ${beneath} }`),
  ]),
  ["{ a: option(1, { shortcuts: { best: 9 } }) }", ["--no-best", "--best=1", "--best 1"]],
  [
    "{ a: option(String, { parse: Number, integer: true, min: 1 }) }",
    ["--a 2", "--a 1.5", "--a 0", "--a x"],
  ],
  ["{ a: option(String, { parse: (t) => new Date(t) }) }", ["--a 2024", "--a x"]],
  ["{ a: option({ x: 1 }, { parse: JSON.parse }) }", ["", '--a {"y":2}', "--a.x 2"]],
  ["{ a: option([{ x: 1 }], { parse: (x) => ({ x }) }) }", ["", "--a 2,3"]],
  ["{ a: option(false, { parse: (t) => t === 'true' }) }", ["--a", "--no-a", "--a=x"]],
  ['{ a: option(1, { repeat: () => { throw new Error("once"); } }) }', ["--a 1", "--a 1 --a 2"]],
  [
    '{ a: positional(String, { complete: "file", placeholder: "path", required: true }) }',
    ["x", ""],
  ],
  [
    '{ key: option(String, { secret: true, validate: (v) => v + " is short, as is " + v }), v: false }',
    ["--key hunter2!", "--key ab", "--key -v", "--key -zz", "--key --help"],
  ],
  ["{ key: option(String, { secret: true }) }", ["key=hunter2", "--key a b"], "{ debug: log }"],
  ["{ v: count({ max: 2 }) }", ["--v=-1", "--v=1.5", "--no-v=1", "-vv --no-v -v", "-vvvv"]],
  ...["null", '["a=1"]', '"a=1,b=2"', "{ a: null }"].flatMap((value) => [
    ["{ r: record(String, { default: null }) }", ["", "--r c=3"], sourced(`{ r: ${value} }`)],
    ['{ r: record(String, { default: { z: "0" } }) }', [""], sourced(`{ r: ${value} }`)],
  ]),
  ...['{ message: "m", path: ["g", { key: "a" }, 0] }', '{ message: "m", path: ["z"] }'].map(
    (issue) => ["{ g: { a: [1] } }", ["--g.a 2", ""], `{ validate: ${failing(issue)} }`],
  ),
  ["{ a: 1 }", [""], "{ sources: [() => ({})] }"],
  ["{ a: 1 }", [""], "{ sources: [source(async () => ({}))] }"],
  ["{ a: 1 }", ["--a x"], '{ messages: { "invalid-value": "{name} {other}" } }'],
  ["{ a: 1 }", ["--b ".repeat(22)], '{ unknown: "error" }'],
  ["((d) => Object.assign(d, { d }))({})", [""]],
  ["Array(70).fill().reduce((a) => ({ a }), 1)", [""]],
  ["{ a: option(Number, { min: 2, max: 1 }) }", [""]],
  ["{ a: option(Number, { min: new Date(0) }) }", [""]],
  ['{ a: option([String], { default: "x" }) }', [""]],
];

export function cornerCases() {
  return CORNERS.flatMap(([defaults, lines, options = "{}"]) =>
    lines.map((line) => ({ defaults, argv: line.split(" ").filter(Boolean), options })),
  );
}
