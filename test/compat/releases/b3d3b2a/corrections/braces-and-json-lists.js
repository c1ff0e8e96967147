export const quote = "Two corrections to how a list is read";

/** The glob was cut in two, or a JSON array was taken for items. `toArgv` then wrote those. */
export function covers({ input, call, before }) {
  const [given, outcome] = [JSON.stringify(input), JSON.stringify(before)];
  const glob = call === "toArgv" ? /\*\.\{ts,js}/ : /'\*\.\{ts'/;
  const array = call === "toArgv" ? /\[]"/ : /'\[]'|got \\"\[(1,8)?]/;
  return (
    (given.includes("*.{ts,js}") && glob.test(outcome)) ||
    (/["=]\[(1,8)?]\\*"/.test(given) && array.test(outcome))
  );
}
