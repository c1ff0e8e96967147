/**
 * Turns arguments into a line that is safe to paste into `sh`. The inverse of `split`.
 *
 * @example
 * quote(["--title", "two words"]); // --title 'two words'
 */
export function quote(argv: readonly string[]): string {
  return argv.map(quoteWord).join(" ");
}

function quoteWord(word: string, index: number): string {
  // As a line's first word `a=b` would be an assignment, and zsh expands a leading `=`.
  const special = index === 0 ? /^[a-z_]\w*\+?=|^=/i : /^=/;
  const plain = /^[\w@%+=:,./-]+$/.test(word) && !special.test(word);
  return plain ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
