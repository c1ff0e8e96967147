import { joinList, splitList, splitPair } from "@arglet/coerce";
import fc from "fast-check";
import { expect, test } from "vitest";

test.each([
  ["a,b", ["a", "b"]],
  [" a , ,b,", ["a", "b"]],
  ["", []],
  ['"a,b",c', ["a,b", "c"]],
  [' " a " ,""', [" a ", ""]],
  ['"say ""hi"", twice"', ['say "hi", twice']],
  ['5" disk,x', ['5" disk', "x"]],
  ["C:\\a\\,D:\\b", ["C:\\a\\", "D:\\b"]],
  ["{{,}}", ["{{", "}}"]],
  ["{%, %}", ["{%", "%}"]],
  ["$" + "{,},*.{a,b}", ["$" + "{", "}", "*.{a,b}"]],
  ["open={,close=}", ["open={", "close=}"]],
  ["open={{,sep=|,close=}}", ["open={{", "sep=|", "close=}}"]],
  ["{*,.*}", ["{*,.*}"]],
  ["q=up{job=a,env=b}", ["q=up{job=a,env=b}"]],
  ["q=up{job=a,env=}", ["q=up{job=a,env=}"]],
  ["to={,.bak}", ["to={,.bak}"]],
  ["{{a,b},c}", ["{{a,b},c}"]],
])("splitList(%j) is %j", (text, expected) => expect(splitList(text)).toEqual(expected));

test.each(['"a,b', '"', '"a"b', '"a" "b"', '"a""'])("splitList refuses %j", (text) =>
  expect(() => splitList(text)).toThrow("quote is not closed"),
);

test("the separator is any string, taken literally", () => {
  expect(splitList("a.*b,c", ".*")).toEqual(["a", "b,c"]);
  expect(splitList('a  "b c"', " ")).toEqual(["a", "b c"]);
  expect(splitList("a,b", "")).toEqual(["a,b"]);
});

test("splitList undoes joinList", () => {
  const items = fc.array(fc.string({ unit: fc.constantFrom(...'ab,:"{} \n\\') }));
  fc.assert(
    fc.property(items, fc.constantFrom(",", "::", " ", ", ", "\n"), (list, separator) => {
      expect(splitList(joinList(list, separator), separator)).toEqual(list);
    }),
  );
});

test("splitPair splits at the first separator and needs a key", () => {
  expect(splitPair("a=b=c")).toEqual(["a", "b=c"]);
  expect(splitPair("a::", "::")).toEqual(["a", ""]);
  for (const text of ["a", "=b"]) expect(() => splitPair(text)).toThrow("expected key=value");
});
