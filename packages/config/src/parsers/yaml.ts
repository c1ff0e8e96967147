export { Composer, isAlias, isMap, isScalar, Lexer, Parser } from "yaml";
