// What the rules of a difference are told about one argument or variable.

export const isNegative = (word) => /^-\d/.test(word);
export const looksLikeFlag = (word = "") => /^-./.test(word) && !isNegative(word);
export const isSwitch = (field) => field?.type === "boolean" || field?.kind === "count";
export const takesValue = (field) => !!field && !isSwitch(field);

const squeezed = (name) => name.toLowerCase().replaceAll("-", "");

/** Takes `-fvo=a` or `--no-out=a` apart. In a cluster, the flag is the last letter that the program has. */
function flagIn(word, fields) {
  const named = (flag) => fields.find(({ flags }) => flags.includes(flag));
  if (word.startsWith("--")) {
    const [, head, no, name, tail] = /^(--(no-)?([^=]*))(.*)$/.exec(word);
    const field = fields.find(
      ({ flags }) => flags.length && squeezed(flags.at(-1)) === squeezed(name),
    );
    return { head, tail, field, isNegated: !!no };
  }
  let end = 2;
  while (isSwitch(named(`-${word[end - 1]}`)) && named(`-${word[end]}`)) end++;
  const head = word.slice(0, end);
  return { head, tail: word.slice(end), field: named(`-${head.at(-1)}`), isShort: true };
}

export function placesIn({ argv, env }, fields, program) {
  const words = argv.map((word, at) => {
    const splice = (count, ...words) => ({
      env,
      argv: [...argv.slice(0, at), ...words, ...argv.slice(at + count)],
    });
    const flag = looksLikeFlag(word) ? flagIn(word, fields) : {};
    return {
      word,
      at,
      next: argv[at + 1],
      ...flag,
      /** The flag has no `no-` and nothing attached. */
      isPlain: !!flag.field && !flag.isNegated && !flag.tail,
      splice,
      replace: (...words) => splice(1, ...words),
    };
  });
  const variables = Object.entries(env).map(([variable, text]) => ({
    word: "",
    variable,
    text,
    set: (value) => ({ argv, env: value === undefined ? {} : { [variable]: value } }),
  }));
  return [...words, ...variables].map((place) => ({ ...place, argv, env, fields, program }));
}
