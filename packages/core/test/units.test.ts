import arglet, {
  bytes,
  compile,
  duration,
  list,
  option,
  parse,
  record,
  source,
  toArgv,
} from "@arglet/core";
import { expect, test } from "vitest";
import { messages } from "./outcome";

const defaults = {
  timeout: duration("90s", { min: "1s", max: "300s", short: "t" }),
  limit: bytes("10MB", { shortcuts: { huge: "1GiB" } }),
  grace: duration(),
  waits: list(duration()),
  quotas: record(bytes(), { default: { a: "1kB" } }),
};

test("a duration is milliseconds and a size is bytes, alone or as items", () => {
  expect(arglet(defaults, [])).toEqual({
    timeout: 90_000,
    limit: 1e7,
    grace: undefined,
    waits: [],
    quotas: { a: 1000 },
  });
  expect(arglet(defaults, ["-t1.5s", "--huge", "--waits=1m,0", "--quotas.b=2 KiB"])).toMatchObject({
    timeout: 1500,
    limit: 2 ** 30,
    waits: [60_000, 0],
    quotas: { a: 1000, b: 2048 },
  });
});

test("a bare number is no duration, also from a source", () => {
  const sources = [source(() => ({ name: "saved", values: { grace: 5000 } }))];
  expect(parse(defaults, [], { sources }).issues).toMatchObject([
    {
      message: "grace in saved expects a duration",
      hint: expect.stringContaining("ms, s, m, h, d and w"),
    },
  ]);
});

test("messages, fields and toArgv write values as people do", () => {
  expect(messages(defaults, ["-t1h"])).toEqual(["--timeout must be at most 300s"]);
  const [{ format, default: value }] = compile(defaults).fields;
  expect([format.name, format.write(value), format.write(61_000)]).toEqual([
    "duration",
    "90s",
    "1m1s",
  ]);
  expect(
    toArgv(
      defaults,
      arglet(defaults, ["-t2m", "--limit=1500000", "--waits=1s", "--quotas.a=1KiB"]),
    ),
  ).toEqual(["--timeout=2m", "--limit=1.5MB", "--waits=1s", "--quotas=a=1KiB"]);
});

test("the settings may come first, and the field may be extended", () => {
  expect(messages({ wait: duration({ required: true }) }, [])).toEqual(["--wait is required"]);
  const wait = option(duration("1s"), { default: "2s", repeat: (a, b) => a + b });
  expect([[], ["--wait=1s", "--wait=2s"]].map((argv) => arglet({ wait }, argv).wait)).toEqual([
    2000, 3000,
  ]);
});

test("the author's own mistake is a DefinitionError", () => {
  expect(() => compile({ wait: duration("30") })).toThrow(
    'wait: "default" is "30": expected a duration',
  );
  expect(() => compile({ wait: duration("1h", { max: "1m" }) })).toThrow('outside its "max"');
});

test("an enum's values are choices", () => {
  const Level = { 0: "Low", 1: "High", Low: 0, High: 1 };
  const Mode = { Dev: "dev", Prod: "prod" };
  const fields = { level: option(0, { choices: Level }), mode: option("dev", { choices: Mode }) };
  expect(messages(fields, ["--level=2", "--mode=Dev"])).toEqual([
    "--level must be one of 0, 1",
    "--mode must be one of dev, prod",
  ]);
});

test("resolve completes each item from its layer, and the defaults too", () => {
  const resolve = (path, layer) => {
    if (path === "bad") throw new Error("no such file");
    return path.startsWith("/") ? path : `/${layer?.name ?? "cwd"}/${path}`;
  };
  const fields = {
    a: option("a", { resolve }),
    b: option(["b"], { resolve }),
    c: list({ d: option("", { resolve }) }),
  };
  const sources = [source(() => ({ name: "etc", values: { c: [{ d: "d" }] } }))];
  expect(arglet(fields, ["--b.1=x"], { sources })).toEqual({
    a: "/cwd/a",
    b: ["/cwd/b", "/cwd/x"],
    c: [{ d: "/etc/d" }],
  });
  expect(messages(fields, ["-abad"])).toEqual(["-a: no such file"]);
  expect(messages({ a: option("bad", { resolve }) }, [])).toEqual(["-a: no such file"]);
});

test.each([
  [duration("30s", { unit: "ms" }), "1000", 1000],
  [duration({ unit: "s" }), "1.5", 1500],
  [duration({ unit: "s" }), "2m", 120_000],
  [option(duration({ unit: "h" }), { describe: "How long" }), "1", 3_600_000],
  [list(duration({ unit: "s" })), "1,2ms", [1000, 2]],
  [bytes("1GiB", { base: 1024 }), "512m", 512 * 2 ** 20],
  [bytes({ base: 1000 }), "1.5K", 1500],
  [bytes({ base: 1024 }), "1kB", 1000],
  [bytes({ base: 1000 }), "1Ki", 1024],
  [bytes({ base: 1024 }), "512", 512],
])("unit and base complete what a user leaves out (%#)", (field, text, value) => {
  expect(arglet({ field }, [`--field=${text}`]).field).toEqual(value);
  expect(arglet({ field }, toArgv({ field }, { field: value })).field).toEqual(value);
});

test("unit and base also read the default and the bounds", () => {
  const defaults = {
    wait: duration("30", { unit: "s", max: "60" }),
    size: bytes("1k", { base: 1024 }),
  };
  expect(arglet(defaults, [])).toEqual({ wait: 30_000, size: 1024 });
  expect(() => arglet(defaults, ["--wait=61"])).toThrow("--wait must be at most 60");
});

test.each([
  [duration({ unit: "min" }), '"unit" must be ms, s, m, h, d or w'],
  [bytes({ base: 2 }), '"base" must be 1000 or 1024'],
  [bytes({ unit: "s" }), '"unit" makes no sense for this field'],
  [option(1, { base: 1000 }), '"base" makes no sense for this field'],
])("a wrong unit or base is refused (%#)", (field, message) => {
  expect(() => arglet({ field }, [])).toThrow(message);
});
