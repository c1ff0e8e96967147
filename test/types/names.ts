import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const NOT_FOR_AUTHORS = ["./package.json", "./internal"];

/**
 * The types that an author can come to hold and that no entry exports: those of parameters, results
 * and members, from each export on. An alias does not count, since the compiler spells it out.
 */
export function unnameableIn(folders) {
  const entries = folders.flatMap((folder) => {
    const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const stems = Object.keys(exports).filter((entry) => !NOT_FOR_AUTHORS.includes(entry));
    return stems.map((entry) => join(folder, "dist", `${entry.slice(2) || "index"}.d.ts`));
  });
  const program = ts.createProgram(entries, {
    strict: true,
    module: ts.ModuleKind.Node16,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exported = entries
    .flatMap((entry) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
    )
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );

  const found = new Set();
  const seen = new Set();
  const isOurs = (symbol) =>
    symbol?.declarations?.some((node) => node.getSourceFile().fileName.includes("/dist/"));
  const visitSymbol = (symbol) =>
    symbol.name.startsWith("~") || visit(checker.getTypeOfSymbol(symbol));
  function visit(type) {
    const identity = type.symbol && isOurs(type.symbol) ? type.symbol : type;
    if (seen.has(identity)) return;
    seen.add(identity);
    if (type.isUnionOrIntersection()) return type.types.forEach(visit);
    if (!(type.flags & ts.TypeFlags.Object)) return;
    if (!isOurs(type.symbol)) {
      type.aliasTypeArguments?.forEach(visit);
      if (type.objectFlags & ts.ObjectFlags.Reference)
        checker.getTypeArguments(type).forEach(visit);
      if (!(type.objectFlags & ts.ObjectFlags.Mapped)) return;
    }
    const isNominal = type.symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
    if (isNominal && !exported.includes(type.symbol))
      return void found.add(type.symbol.name.replace(/\$\d+$/, ""));
    type.getProperties().forEach(visitSymbol);
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      signature.parameters.forEach(visitSymbol);
      visit(signature.getReturnType());
    }
  }
  for (const symbol of exported) {
    if (symbol.flags & ts.SymbolFlags.Type) visit(checker.getDeclaredTypeOfSymbol(symbol));
    if (symbol.flags & ts.SymbolFlags.Value) visitSymbol(symbol);
  }
  return [...found].sort();
}
