import { file } from "@arglet/config";
import { bytes, duration, json, list, option, parse, record } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { inEachFormat } from "./formats";
import { load } from "./load";

const declared = {
  jobs: list({
    jobName: option(String, { required: true }),
    tls: { maxAge: 1, on: false },
    labels: record(String),
    every: duration("1m"),
    limit: bytes("1kB"),
    pin: option(Number, { secret: true }),
    steps: list({ run: "" }),
  }),
  hosts: [{ name: "a", tls: { cert: "c" } }, { name: "b" }],
  services: record({ image: "", ports: [Number] }),
  paths: record([String]),
  rules: record(json()),
  store: json(),
  matrix: [[0]],
};
const read = (name, text, options) =>
  load({ [name]: text }, declared, (at) => file(at(name)), options);

describe("an item", () => {
  test.each([
    ["a.yaml", "jobs:\n  - JOB_NAME: 1.10\n    tls.max-age: '5'\n    labels.a.b: no\n    every:"],
    ["a.json", '{"jobs":[{"job-name":1.10,"TLS":{"max_age":5},"labels":{"a":{"b":"no"}}}]}'],
    ["a.toml", '[[jobs]]\njob_name = "1.10"\ntls.maxAge = 5\n[jobs.labels]\n"a.b" = "no"'],
    ["a.toml", '[jobs]\njob_name = "1.10"\ntls.maxAge = 5\nlabels.a.b = "no"\nlimit = 1000'],
  ])("has every spelling in %s: %j", (name, text) =>
    expect(read(name, text)).toMatchObject({
      config: {
        jobs: [
          { jobName: "1.10", tls: { maxAge: 5 }, labels: { "a.b": "no" }, every: 6e4, limit: 1000 },
        ],
      },
      issues: [],
      warnings: [],
    }),
  );

  test("takes anchors and merges", () => {
    const text = "x-base: &b { job-name: a, every: 1s }\njobs:\n  - *b\n  - { <<: *b, every: 2s }";
    expect(read("a.yaml", text)).toMatchObject({
      config: {
        jobs: [
          { jobName: "a", every: 1000 },
          { jobName: "a", every: 2000 },
        ],
      },
      warnings: [],
    });
  });

  test("is warned about as the top of a file is", () =>
    expect(
      read("a.yaml", "jobs:\n  - job-name: a\n    tls: { maxAg: 1 }\n    steps:\n      - run: #x")
        .warnings,
    ).toEqual([
      "unknown key jobs.0.tls.maxAg in a.yaml (did you mean tls.maxAge?)",
      expect.stringMatching(/^jobs.0.steps.0.run in a.yaml is empty, since YAML/),
    ]));

  test("of a sample has only what the file gives", () =>
    expect(read("a.yaml", "hosts: [{ name: x }, { name: y, tls.cert: z }]").config.hosts).toEqual([
      { name: "x" },
      { name: "y", tls: { cert: "z" } },
    ]));
});

describe("a record", () => {
  test("of groups joins dotted keys to its entries, and takes a name alone", () =>
    expect(
      read("a.yaml", "services:\n  web: { image: a }\n  db:\n  a.b: {}\nservices.web.ports: [1]")
        .config.services,
    ).toEqual({
      web: { image: "a", ports: [1] },
      db: { image: "", ports: [] },
      "a.b": { image: "", ports: [] },
    }));

  test("of lists keeps its keys whole", () =>
    expect(
      read("a.toml", '"paths.x.y/*" = ["c"]\n[paths]\n"@a/*.js" = ["a,b"]\nb.js = []').config.paths,
    ).toEqual({
      "x.y/*": ["c"],
      "@a/*.js": ["a,b"],
      "b.js": [],
    }));
});

describe("json", () => {
  test.each([
    [
      "a.yaml",
      'store: [no, "1", 1, 0x10, 0o17, 010, +.5, 1., 1_000, True, ~, !!str 1, !!int "2", 2026-01-02, {a: }]',
      ["no", "1", 1, 16, 15, 10, 0.5, 1, "1_000", true, null, "1", 2, "2026-01-02", { a: null }],
    ],
    [
      "a.json",
      '{"store":["1",1.50,false,null,{"a.b":{}}]}',
      ["1", 1.5, false, null, { "a.b": {} }],
    ],
    ["a.toml", 'store = ["1", 1, 1.5, true, 2026-01-31]', ["1", 1, 1.5, true, "2026-01-31"]],
    ["a.yaml", "store: '[1]'", "[1]"],
  ])("is typed as %s types it: %s", (name, text, store) => {
    const { config, issues } = read(name, text);
    expect([issues, config.store]).toEqual([[], store]);
  });
});

describe("bad input", () => {
  const untouched = parse(declared, []).config;
  const job = { jobName: "a" };

  test.each([
    [
      { jobs: [job, { ...job, steps: [{}, { run: ["x"] }] }] },
      "jobs.1.steps.1.run in FILE expects a single value",
    ],
    [{ jobs: [job, { tls: { on: true } }] }, "jobs.1.jobName in FILE is required"],
    [{ jobs: [{ ...job, every: 30 }] }, "jobs.0.every in FILE expects a duration"],
    [{ jobs: [{ ...job, tls: 1 }] }, "jobs.0.tls in FILE expects an object"],
    [
      { jobs: [{ ...job, job_name: "b" }] },
      "FILE: jobs.0.job_name is given twice (also as jobs.0.jobName)",
    ],
    [{ jobs: [{ ...job, pin: "hunter2" }] }, "jobs.0.pin in FILE expects a number (got ***)"],
    [{ jobs: [{ ...job, ["__proto__"]: { a: 1 } }] }, "unknown key jobs.0.__proto__ in FILE"],
    [{ services: { a: {}, ["__proto__"]: {} } }, "services.__proto__ in FILE cannot be set"],
    [
      { services: { a: { image: "a" }, b: { ports: ["x"] } } },
      "services.b.ports in FILE expects numeric",
    ],
    [
      { services: { a: { image: "a" } }, "services.a.image": "b" },
      "FILE: services.a.image is given twice",
    ],
    [{ rules: { a: 1, b: { ["__proto__"]: 1 } } }, "rules.b in FILE expects JSON"],
    [{ matrix: [[1], ["x"]] }, "matrix.1 in FILE expects numeric"],
    [{ "matrix.4000000000": [1] }, "unknown key matrix.4000000000 in FILE"],
    [
      {
        store: Array(70)
          .fill()
          .reduce((inner) => [inner], 1),
      },
      "FILE: it nests deeper than the limit of 64",
    ],
  ])("%j is one issue, and none of it is applied", (data, start) => {
    for (const [name, text] of inEachFormat(data)) {
      const { config, issues } = read(name, text, { unknown: "error" });
      expect(issues).toEqual([expect.stringContaining(start.replace("FILE", name))]);
      expect(config).toEqual(untouched);
    }
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test.each([
    [
      "a.toml",
      "[[jobs]]\njobName = 1.10",
      "jobs.0.jobName in a.toml expects text, but is a TOML float",
    ],
    ["a.toml", "[services.a]\n[services.b]\nimage = 1", "services.b.image in a.toml expects text"],
    ["a.yaml", "services: { a: { image: ~ } }", "services.a.image in a.yaml is YAML's ~"],
    ["a.yaml", "store: { a: [{ b: 1, b: 2 }] }", "a.yaml: store.a.0.b is given twice"],
    ["a.yaml", "store: [.inf]", "store in a.yaml expects JSON"],
    ["a.json", '{"store":9007199254740993}', "it would be rounded"],
  ])("%s with %j is refused", (name, text, message) => {
    const { config, issues } = read(name, text);
    expect(issues).toEqual([expect.stringContaining(message)]);
    expect(config).toEqual(untouched);
  });

  test("stays an error when a flag changes another member", () => {
    const text = '[[jobs]]\njobName = "a"\nsteps = [{ run = 1.10 }]';
    expect(read("a.toml", text, { argv: ["--jobs.0.every=1s"] }).issues).toEqual([
      expect.stringContaining("jobs.0.steps.0.run in a.toml expects text"),
    ]);
  });
});

test.each(inEachFormat({ coverage: true, jobs: [{ coverage: true }] }))(
  "a group's name in %s sets the field that has it as an alias",
  (name, text) => {
    const coverage = { enabled: option(false, { alias: "coverage" }), provider: "v8" };
    const on = { enabled: true, provider: "v8" };
    const { config, issues } = load(
      { [name]: text },
      { coverage, jobs: list({ coverage }) },
      (at) => file(at(name)),
    );
    expect([issues, config]).toEqual([[], { coverage: on, jobs: [{ coverage: on }] }]);
  },
);
