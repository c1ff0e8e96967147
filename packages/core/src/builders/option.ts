import { declaration } from "./declaration";
import type { Builder } from "./signature";

/**
 * A field with settings. The first argument is any default, or another field to extend.
 * Around a group, it describes or hides the group's section of the help.
 *
 * @example
 * arglet({
 *   port: option(3000, { short: "p", env: "PORT" }),
 *   mode: option("dev", { choices: ["dev", "prod"] }), // "dev" | "prod"
 *   token: option(String, { required: true, secret: true }), // string
 * });
 */
export const option: Builder<never> = (base, settings) => declaration(base, settings);
