import type { Config, FieldPath, Given, IsNever } from "./config";
import type { Issue, Messages } from "./issue";
import type { Validator } from "./validator";

export type Env = Readonly<Record<string, string | undefined>>;

/** Values from somewhere else, for the `sources` option. `source` makes one. */
export interface Source {
  /** There only for the type checker. */
  readonly "~arglet": "source";
}

/** The result, or what the Standard Schema in `validate` makes of it. */
export type Validated<Result, Output> = IsNever<Output> extends true ? Result : Output;

/** The options of `arglet`, `parse` and `compile`. */
export interface Options<D = unknown, Output = unknown> {
  /** What separates a list's items. `","` by default. */
  arraySeparator?: string | undefined;
  /** Log the defaults, each argument's fate and the result: to stderr, or to a function. */
  debug?: boolean | ((line: string) => void) | undefined;
  /**
   * What to do with unknown flags and surplus operands. The default is `"ignore"`, but `"error"`
   * once a positional is declared, since a mistyped flag's value would become an operand.
   */
  unknown?: "ignore" | "error" | undefined;
  /** Where `arglet` sends warnings; stderr by default. `parse` only collects them. */
  onWarning?: ((warning: Issue) => void) | undefined;
  /** The first operand ends the flags. */
  stopEarly?: boolean | undefined;
  /**
   * What `true` or `false` is after a switch, where it could also be an operand: the switch's `"value"`
   * as in yargs and minimist, or an `"operand"` as in commander. Left out, it is an error.
   */
  wordAfterSwitch?: "value" | "operand" | undefined;
  /** A word that names a field is that flag: `port=80 watch`. */
  dashless?: boolean | undefined;
  /** How many leading operands the caller has taken, as the names of commands. */
  skipOperands?: number | undefined;
  /** `"APP"` reads `server.port` from `APP_SERVER_PORT`. An empty variable is unset. */
  envPrefix?: string | undefined;
  /** The environment, in place of `process.env`. */
  env?: Env | undefined;
  /** Layers under the environment, lowest first. */
  sources?: readonly Source[] | undefined;
  /** Tells the unknown keys that sources may hold for others, such as another command. */
  ignoreKey?: ((path: string) => boolean) | undefined;
  /** Sets of fields of which only one may be given. A higher layer resets its rivals. */
  exclusive?: readonly (readonly FieldPath<Given<D>>[])[] | undefined;
  /** Sets of fields of which at least one must be given. */
  anyOf?: readonly (readonly FieldPath<Given<D>>[])[] | undefined;
  /** For a field, the others that must be given with it. */
  requires?:
    | {
        readonly [P in FieldPath<Given<D>>]?:
          | FieldPath<Given<D>>
          | readonly FieldPath<Given<D>>[]
          | undefined;
      }
    | undefined;
  /** Checks the whole result, once everything else is right. */
  validate?: Validator<Config<Given<D>>, Output> | undefined;
  /** Replacement wording, by issue code or by English text. */
  messages?: Messages | undefined;
}
