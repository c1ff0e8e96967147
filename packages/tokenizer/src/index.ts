export { Lexer } from "./lexer";
export { quote } from "./quote";
export { SplitError, split } from "./split";
export type { OptionToken, PositionalToken, TerminatorToken, Token } from "./token";
export { type TokenizeOptions, tokenize } from "./tokenize";
