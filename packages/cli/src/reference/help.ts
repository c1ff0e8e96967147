import { renderHelp } from "../printing/help/print";
import { createScreen } from "../printing/terminal/screen";
import { type AnyCommand, unwrapCommand } from "./nodes";

/**
 * What `--help` prints for a program, or for the command that `names` lead to. It is 80 columns wide
 * and has no colour, unless the options say otherwise.
 *
 * @throws {RangeError} if a name is no command's.
 * @example
 * stderr.write(toHelp(app, ["remote", "add"], { width: stderr.columns }));
 */
export function toHelp(
  command: AnyCommand,
  names: readonly string[] = [],
  options: { width?: number | undefined; color?: boolean | undefined } = {},
): string {
  let node = unwrapCommand(command);
  for (const name of names) {
    const child = node.child(name);
    if (!child) throw new RangeError(`${node.path.join(" ")} has no command "${name}"`);
    node = child;
  }
  return renderHelp(node, createScreen(options.width, !!options.color));
}
