// Draws a program and its input.
import { EXPANSIONS, SPELLINGS } from "./invocation.js";
import { CONTAINERS, GETTERS, KINDS, SETTINGS } from "./kinds.js";
import { LAYERS, NAMINGS } from "./layers.js";
import { getKind, has, leavesIn } from "./leaves.js";

/** @import { Random } from "../../random.js" */
/** @import { Command, Field, Given, Program } from "./types.js" */

const KEYS =
  `outDir maxAge dryRun token region logLevel baseUrl cache retries apiKey label limit proxy
  jobs hosts theme userName quota target owner pool mirror locale depth`.split(/\s+/);
const ENTRIES = ["webApp", "x y", "@a/b", "constructor", "0"];
const PATTERNS = [
  "it's %",
  '"%"',
  "[%]",
  "{%}",
  "$%",
  "C:\\Users\\%\\app",
  "007",
  "no",
  "1.10",
  "null",
  "true",
  "--",
  "~",
  "",
];
const PIECES = [...'ab1,"-=\n\\–#: []{}é😀'];

/**
 * The same object without the members that are switched off, so that the shrinker has less to try.
 * @template {object} T
 * @param {{ [K in keyof T]: T[K] | false }} members
 */
const compact = (members) =>
  /** @type {T} */ (Object.fromEntries(Object.entries(members).filter(([, on]) => on !== false)));

class Drawing {
  #random;
  #keys = 0;
  #firstKey;
  #habits;
  #id;
  /** @type {Given["mistake"] | false} */
  #mistake;

  /** @param {Random} random */
  constructor(random) {
    this.#random = random;
    this.#id = 70_000 + random.below(9000);
    // A mistake hides the result, so most programs get none.
    this.#mistake = this.oneIn(3) && (this.oneIn(2) ? "name" : "value");
    this.#firstKey = random.below(KEYS.length);
    // Values meet only where they share a file or a style, so half of the programs have habits.
    this.#habits = this.oneIn(2) && this.#style();
  }

  /** @param {number} chances */
  oneIn(chances) {
    return this.#random.below(chances) === 0;
  }

  /**
   * @param {number} chances
   * @param {string[]} choices
   */
  maybe(chances, choices) {
    return this.oneIn(chances) && this.#random.pick(choices);
  }

  key() {
    return this.#nameKey(this.#keys++);
  }

  /** @param {number} index */
  #nameKey(index) {
    const round = Math.floor(index / KEYS.length);
    return `${KEYS[(this.#firstKey + index) % KEYS.length]}${round ? `Of${"x".repeat(round)}` : ""}`;
  }

  #pattern() {
    const noise = () => this.#random.several(3, () => this.#random.pick(PIECES)).join("");
    // A backslash before `${` would be an escape.
    if (this.oneIn(3)) return `${noise().replace(/\\+$/, "")}%${noise()}`;
    // Text that has the program's own words can be mistaken for them.
    if (this.oneIn(4)) return `${this.#nameKey(this.#keys + this.#random.below(3))}=%`;
    return this.#random.pick(PATTERNS);
  }

  #style() {
    return {
      layer: this.#random.pick(["flag", "flag", "variable", ...Object.keys(LAYERS)]),
      expansion: this.maybe(3, ["plain", "plain", "plain", ...Object.keys(EXPANSIONS)]),
    };
  }

  /** @returns {Given} */
  given() {
    this.#id += 1 + this.#random.below(4);
    return compact({
      ...((!this.oneIn(4) && this.#habits) || this.#style()),
      id: this.#id,
      pattern: this.oneIn(2) && this.#pattern(),
      spelling: this.maybe(4, Object.keys(SPELLINGS)),
      viaDotenv: this.oneIn(5),
      section: this.oneIn(3),
      byPath: this.oneIn(3),
      spaced: this.oneIn(3),
      early: this.oneIn(3),
      mistake: this.oneIn(3) && this.#mistake,
    });
  }

  /**
   * @param {boolean} inSchema
   * @returns {Field}
   */
  leaf(inSchema) {
    const kinds = Object.keys(KINDS).filter((kind) => !inSchema || KINDS[kind]?.zod);
    const kind = this.oneIn(3) ? "text" : this.#random.pick(kinds);
    const settings = Object.entries(SETTINGS)
      .filter(([, { zod, oneIn }]) => (!inSchema || zod) && this.oneIn(oneIn))
      .map(([name]) => name)
      .filter((name) => name !== "secret" || !KINDS[kind]?.guessable)
      .filter((name) => name !== "required" || kind === "optional");
    return { key: this.key(), kind, settings, given: this.#random.several(2, () => this.given()) };
  }

  /**
   * @param {number} depth
   * @param {boolean} inSchema
   * @returns {Field}
   */
  container(depth, inSchema) {
    const kind = this.#random.pick(Object.keys(CONTAINERS));
    const key = this.key();
    const fields = this.fields(depth + 1, inSchema || kind === "schema");
    // An item's members have no other variable, so they get their own more often.
    for (const { settings } of inSchema || !["list", "record"].includes(kind) ? [] : fields)
      if (!settings?.includes("env") && this.oneIn(4)) settings?.push("env");
    return compact({
      key,
      kind,
      entry: kind === "record" && this.maybe(3, ENTRIES),
      fields,
    });
  }

  /**
   * @param {Field[]} siblings
   * @returns {Field[]}
   */
  getter(siblings) {
    const readable = leavesIn(siblings).filter(
      (leaf) => !getKind(leaf).compound && leaf.field.getter?.style !== "group",
    );
    if (!readable.length) return [];
    const secrets = readable.filter((leaf) => has(leaf, "secret"));
    const reads = this.#random.pick(secrets.length && this.oneIn(2) ? secrets : readable).field.key;
    const style = this.#random.pick(["text", "sometimes", ...Object.keys(GETTERS)]);
    const when = style === "sometimes" ? this.#random.pick(readable).field.key : reads;
    const given = GETTERS[style]?.settable && this.oneIn(4) ? [this.given()] : [];
    return [{ key: this.key(), kind: "text", getter: { style, reads, when }, given }];
  }

  /**
   * @param {number} depth
   * @param {boolean} inSchema
   */
  fields(depth, inSchema) {
    const draw = () =>
      depth < 2 && this.oneIn(4 + depth) ? this.container(depth, inSchema) : this.leaf(inSchema);
    const fields = [draw(), ...this.#random.several(2, draw)];
    if (depth === 0 && !inSchema && this.oneIn(6)) {
      const given = this.#random.several(1, () => this.given());
      const settings = this.oneIn(4) ? ["secret"] : [];
      fields.push({ key: this.key(), kind: "text", positional: true, settings, given });
    }
    while (!inSchema && fields.length < 6 && this.oneIn(3)) fields.push(...this.getter(fields));
    return fields;
  }

  /**
   * @param {string} name
   * @returns {Command}
   */
  command(name) {
    const schema = this.oneIn(6);
    return compact({
      name,
      schema,
      fields: this.oneIn(4) ? [] : this.fields(0, schema),
      lazy: this.oneIn(3),
      mounted: this.oneIn(3),
      envPrefix: this.oneIn(4) && name.toUpperCase(),
      ownSources: this.oneIn(10),
    });
  }
}

/**
 * @param {Random} random
 * @returns {Program}
 */
export function drawProgram(random) {
  const drawing = new Drawing(random);
  const fields = drawing.fields(0, false);
  for (const field of fields) {
    const isPlain = field.settings?.every((name) => name === "secret") && !field.positional;
    if (isPlain && drawing.oneIn(6)) field.redeclared = true;
  }
  return compact({
    fields,
    commands: ["db", "drop"].slice(0, random.pick([0, 0, 1, 1, 2])).map((n) => drawing.command(n)),
    others: drawing.oneIn(4) ? [drawing.command("serve")] : [],
    naming: drawing.maybe(3, Object.keys(NAMINGS)),
    unprefixed: drawing.oneIn(12),
    lenient: drawing.oneIn(8),
    anchors: drawing.oneIn(8),
    reversed: drawing.oneIn(3),
    wordAfterSwitch: drawing.maybe(3, ["value", "operand"]),
  });
}
