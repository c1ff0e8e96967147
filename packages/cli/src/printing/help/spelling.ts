import type { Field } from "@arglet/core";
import { kebabCase } from "@arglet/path";

/** The field with its `name` and `alias` spelt as the author wrote them. Core gives every flag in kebab-case. */
export function withWrittenNames(field: Field): Field {
  const { name, alias = [] } = field.settings;
  const aliases = [alias].flat();
  const isFor = (flag: string) => (written: string) => flag === `--${kebabCase(written)}`;
  const ownFlag = name !== undefined && isFor(field.name)(name) ? `--${name}` : field.name;
  const flags = field.flags.flatMap((flag) => {
    const written = aliases.filter(isFor(flag)).map((one) => `--${one}`);
    if (flag === field.name) return [ownFlag, ...written];
    return written.length ? written : flag;
  });
  return {
    ...field,
    name: ownFlag,
    flags: [...new Set(flags)],
    ...(field.item && { item: field.item.map(withWrittenNames) }),
  };
}
