import { BUILDS, declare, makeArguments, makeLayers } from "./features.js";
import { PARTS } from "./parts.js";
import { seeded } from "./random.js";
import { TREES } from "./trees.js";

const PRINTS = ["--print-config", "--print-config=json"];
const words = (line) => line.split(" ").filter(Boolean);
const programOf = (source) => `(() => { ${source} return app; })()`.replace(/\s+/g, " ");

/** The arguments that each shell's script gives, for a line that ends in `|`. */
function queriesFor(line) {
  const typed = line.slice(0, -1);
  const parts = typed.split(" ");
  return [
    ["bash", `app ${typed}`, parts.at(-1).replace(/.*=/, "")],
    ["zsh", ...parts],
    ["fish", ...parts],
  ].map((query) => ["--completion-query", "--", ...query]);
}

/** Command lines, printed configs and completion queries of programs with commands. */
export function commandCases() {
  const random = seeded(20264);
  const cases = [
    ...TREES.flatMap((tree) => treeCases(random, tree)),
    ...PARTS.flat().flatMap((part) => partCases(random, part)),
  ];
  return cases.map((one) => ({ build: random.pick(BUILDS), ...one }));
}

function treeCases(random, { source, files, envs, lines, queries, ...usage }) {
  const made = random.times(90, 90, () => commandLine(random, usage));
  const all = [...new Set(["--help", ...lines, ...made])].map(words);
  return [...all, ...queries.flatMap(queriesFor)].map((argv) => ({
    program: programOf(source),
    files,
    argv,
    env: random.chance(0.4) ? random.pick(envs) : {},
  }));
}

function commandLine({ pick, chance, times }, { routes, flags }) {
  const [route, own] = pick(Object.entries(routes));
  const shared = () => times(0, 1, () => pick(flags));
  const after = [...times(0, 2, () => pick(own)), ...shared(), chance(0.25) ? pick(PRINTS) : ""];
  return [...shared(), route, ...after].join(" ");
}

/** One part as the config of a mounted or lazy command, whose values stand in its section. */
function partCases(random, part) {
  const { pick, times } = random;
  const config = declare([part]);
  const make = (argv) => {
    const { files, sources, env } = makeLayers(random, [part], (values) => ({ serve: values }));
    const serve = pick([
      `{ config: () => (${config}), run: ran("serve") }`,
      `mountable({ name: "alone", config: ${config}, load: async () => ran("serve") })`,
    ]);
    const program = programOf(`
      const app = command({ name: "app", envPrefix: "APP", config: { quiet: false }, sources: ${sources} });
      app.command("serve", ${serve});`);
    return { program, files, argv, env };
  };
  const runs = [[], ...PRINTS.map((flag) => [flag])].flatMap((last) =>
    times(4, 4, () => ["serve", ...makeArguments(random, [part]), ...last]),
  );
  const stem = part.flags[0].replace(/[= ].*/, "").replace(/[^.-]*$/, "");
  const queries = ["serve --|", `serve ${stem}|`].map((line) => pick(queriesFor(line)));
  return [...runs, ["serve", "--help"], ...queries].map(make);
}
