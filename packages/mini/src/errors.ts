/** Throws for the user's mistake. */
export function refuseArgument(message: string): never {
  throw Object.assign(new Error(message), { name: "ArgletError" });
}

/** Throws for the programmer's mistake, in the defaults or the options. */
export function refuseDefinition(message: string): never {
  throw Object.assign(new Error(message), { name: "DefinitionError" });
}
