// A file variable, such as `APP_TOKEN_FILE`, names the file that holds the secret `APP_TOKEN`.
import type { Source } from "@arglet/core";
import type { InternalContext, Variable } from "@arglet/core/internal";

/** In the registry, since the package has several entries and a program may load more than one. */
const MARK: unique symbol = Symbol.for("arglet.secretFiles");

export function markAsSecretFiles(source: Source): Source {
  return Object.assign(source, { [MARK]: true });
}

/** The name of a variable's file variable, unless another field declares that as its own. */
export function fileVariableName(name: string, { variables }: InternalContext): string | undefined {
  const fileName = `${name}_FILE`;
  return variables.some((other) => other.name === fileName) ? undefined : fileName;
}

/** The file variables that a parse reads. Without `secretFiles`, such names belong to other programs. */
export function fileVariables(context: InternalContext): Variable[] {
  if (!context.sources?.some((source) => MARK in source)) return [];
  return context.variables.flatMap(({ name, path, isInItem, isSecret }) => {
    const fileName = isSecret && fileVariableName(name, context);
    return fileName ? { name: fileName, path, isInItem, isSecret: false, isRequired: false } : [];
  });
}
