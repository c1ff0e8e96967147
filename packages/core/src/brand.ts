/**
 * A program can load this package twice, through `import` and through `require`. Registered
 * symbols are the same in both copies, so each recognises what the other made.
 */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("arglet");
