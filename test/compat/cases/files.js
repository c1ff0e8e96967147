import { DEFAULTS, STORED } from "./stored.js";

const SAVED_AS = ["utf8", "crlf", "bom crlf", "utf16le bom crlf", "utf16be bom"];
const NESTED = { "sub/more.txt": "--port 2 @deeper.txt\n", "sub/deeper.txt": "--tags deep\n" };
const port = (number) => `{ "port": ${number} }`;

const scene = (files, sources, { argv = [], env = {}, ...rest } = {}) => ({
  files,
  defaults: DEFAULTS,
  argv,
  options: `{ envPrefix: "APP", env: { HOME: root + "/home", ...${JSON.stringify(env)} }, sources: [${sources}] }`,
  ...rest,
});

/** Files in a folder, which the source text knows as `root`, and a declaration that reads them. */
export function fileCases() {
  return [...storedCases(), ...namingCases(), ...layeringCases(), ...discoverCases()];
}

function storedCases() {
  return Object.entries(STORED).flatMap(([name, texts]) =>
    texts.flatMap((text, at) =>
      SAVED_AS.slice(0, at < 4 ? 5 : text.includes("\n") ? 2 : 1).map((savedAs) =>
        name === "args.txt"
          ? scene({ [name]: text, ...NESTED }, "", { savedAs, argv: ["@args.txt"] })
          : scene({ [name]: text }, `file("${name}")`, { savedAs }),
      ),
    ),
  );
}

function namingCases() {
  const named = {
    "a.jsonc": `// why\n${port(1)}`,
    "a.yml": "port: 1",
    "A.JSON": port(1),
    ".apprc": port(1),
    ".otherrc": "port: 1",
    ".env.local": "APP_PORT=1",
    "prod.env": "APP_PORT=1",
    "a b/é.toml": "port = 1",
    "a.ini": "port = 1",
  };
  return [
    ...Object.entries(named).map(([name, text]) => scene({ [name]: text }, `file("${name}")`)),
    scene({ "a.json": port(1) }, 'file(new URL("file://" + root + "/a.json"))'),
    scene({ vars: "APP_PORT=1" }, 'envFile("vars")'),
    scene({ "a.json": '{ "name": "é" }' }, 'file("a.json")', { savedAs: "latin1" }),
    scene({}, 'file("a.json")'),
    scene({}, 'file("a.json", { optional: true }), envFile(".env"), fileFrom("config")'),
    scene({}, 'envFile(".env", { optional: false })'),
    scene({}, 'fileFrom("config")', { argv: ["-c", "a.json"] }),
    scene({}, 'fileFrom("port")'),
  ];
}

function layeringCases() {
  const files = {
    "a.json": '{ "port": 1, "name": "a", "tags": ["a"], "define": { "a": "1", "b": "1" } }',
    "b.yaml": "port: 2\ntags: [b]\ndefine: { b: 2 }\ndb: { host: b }\n",
    ".env": "APP_PORT=3\nAPP_DB_HOST=e\n",
  };
  const stacks = [
    'file("a.json"), file("b.yaml")',
    'file("b.yaml"), file("a.json"), envFile(".env")',
    'envFile(".env"), fileFrom("config")',
  ];
  const above = [
    {},
    { argv: ["-c", "b.yaml", "--tags=c", "--define", "b=4"] },
    { env: { APP_PORT: "5", APP_CONFIG: "a.json" } },
  ];
  const naming = (config, argv) =>
    scene(files, 'fileFrom("config")', {
      argv,
      defaults: `{ config: ${config}, port: 0, name: "", tags: [String], define: record(String), db: { host: "" } }`,
    });
  return [
    ...stacks.flatMap((sources) => above.map((rest) => scene(files, sources, rest))),
    naming('"a.json"', []),
    naming('"missing.json"', []),
    naming("[String]", ["--config=a.json", "--config=b.yaml"]),
  ];
}

function discoverCases() {
  const user = { "home/.config/pinned/config.toml": 'port = 9\nname = "user"\n' };
  const names = ["pinned.json", "pinned.config.yaml", ".pinnedrc", ".pinnedrc.yml", "Pinned.JSONC"];
  const layouts = [
    ...names.flatMap((name) => [{ [`a/b/${name}`]: port(1) }, { ...user, [name]: port(1) }]),
    {},
    user,
    { "a/pinned.json": port(1), "pinned.json": '{ "port": 2, "name": "far" }' },
    { "a/package.json": `{ "name": "x", "pinned": ${port(1)} }` },
    { "a/package.json": '{ "name": "pinned" }', "pinned.toml": "port = 2" },
    { "a/package.json": "{ broken", "pinned.toml": "port = 2" },
    { "a/pinned.json": port(1), "a/pinned.yaml": "port: 2" },
    { "a/pinned.json": port(1), "a/package.json": `{ "pinned": ${port(2)} }` },
  ];
  return [
    ...layouts.map((files) => scene(files, 'discover("pinned", { cwd: "a/b" })')),
    scene({ "pinned.yaml": "port: 1" }, 'discover("pinned")'),
    scene({ ...user, "xdg/pinned/config.json": port(1) }, "", {
      options: '{ env: { XDG_CONFIG_HOME: root + "/xdg" }, sources: [discover("pinned")] }',
    }),
  ];
}
