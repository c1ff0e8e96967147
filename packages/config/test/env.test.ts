import { file } from "@arglet/config";
import { option } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { load } from "./load";
import { read } from "./read";

describe("names", () => {
  const bare = (content) => read(".env", content, { envPrefix: "" }, { userName: "" });
  const ignored = ".env:1: USERNAME is ignored (did you mean USER_NAME?)";

  test.each([
    ["USERNAME=x", {}, [ignored]],
    ["USERNAME=x#\nUSER_NAME=y", { userName: "y" }, [ignored]],
    ["user_name=x", { userName: "x" }, []],
    ["userName=x", { userName: "x" }, []],
    ["user_name=x\nUSER_NAME=x", { userName: "x" }, []],
  ])("with no prefix, %j gives %j", (content, changed, warnings) => {
    expect(bare(content)).toEqual({ changed, issues: [], warnings });
  });

  test("a near name sets a required field that nothing else sets, with a warning", () => {
    const declared = { key: option(String, { required: true, env: "API_KEY" }) };
    expect(read(".env", "APIKEY=k", {}, declared)).toEqual({
      changed: { key: "k" },
      issues: [],
      warnings: [".env:1: APIKEY is read as API_KEY (rename it to API_KEY)"],
    });
    const files = { "low.json": '{"key":"low"}', ".env": "APIKEY=k" };
    expect(load(files, declared, (at) => [file(at("low.json")), file(at(".env"))])).toMatchObject({
      config: { key: "low" },
      warnings: [".env:1: APIKEY is ignored (did you mean API_KEY?)"],
    });
  });

  test("any spelling does for a variable with the prefix, but not for one without", () => {
    const declared = { dryRun: false, user: option("", { env: "USER_NAME" }) };
    expect(read(".env", "USERNAME=x\nAPP_DRYRUN=1", {}, declared)).toEqual({
      changed: { dryRun: true },
      issues: [],
      warnings: [ignored],
    });
  });

  test.each([
    ["APP_RATIO=x#\n\nexport APP_RATIO=2", "1 and 3 (line 3 is used)"],
    ["APP_RATIO=3\nAPP_RATIO=2\nAPP_RATIO=2", "1, 2 and 3 (line 3 is used)"],
    ["APP_RATIO=2\napp_ratio=3", "1 and 2 (line 1 is used)"],
    ["APP_RATIO=2\n".repeat(9), "1, 2, 3, 4, 5, … and 9 (line 9 is used)"],
  ])("in %j the last exact one wins, with a warning", (content, lines) => {
    expect(read(".env", content)).toEqual({
      changed: { ratio: 2 },
      issues: [],
      warnings: [`.env: APP_RATIO is given on lines ${lines}`],
    });
  });
});

describe("double quotes", () => {
  const { raw } = String;
  const quoted = (text) => read(".env", `APP_NAME="${text}"`);

  test.each([
    [raw`a\nb\r`, "a\nb\r"],
    [raw`Plan A:\nrun\tfast`, "Plan A:\nrun\\tfast"],
    [raw`say \"hi\"`, 'say "hi"'],
    [raw`a\\nb\nc`, "a\\nb\nc"],
    [raw`C:\\new\\dir`, raw`C:\new\dir`],
    [raw`\\\\nas\\new`, raw`\\nas\new`],
    [raw`{\"p\":\"C:\\dir\"}`, raw`{"p":"C:\\dir"}`],
    [raw`{\"k\":\"a\nb\"}`, raw`{"k":"a\nb"}`],
    [raw`{\n\"k\": 1}`, '{\n"k": 1}'],
  ])("%s is %j", (text, name) => expect(quoted(text).changed).toEqual({ name }));

  test.each([raw`C:\dir\temp`, raw`\\host\share`, raw`^\d+\\$`, raw`{"k":"a\nb"}`])(
    "%s stays as written",
    (name) => expect(quoted(name).changed).toEqual({ name }),
  );

  test.each(["a\nb", "a\tb", 'a"b', "C:\\new", "\\", "\r\n"])(
    "JSON that holds %j survives being escaped",
    (k) => {
      const name = JSON.stringify({ k });
      expect(read(".env", `APP_NAME=${JSON.stringify(name)}`).changed).toEqual({ name });
    },
  );

  test.each([
    [raw`%NAME%\nWelcome`, "%NAME%\nWelcome"],
    [raw`%name%\nwelcome back`, "%name%\nwelcome back"],
    [raw`~\n\nHello`, "~\n\nHello"],
    [raw`Use a\b\nThanks`, "Use a\\b\nThanks"],
  ])("the message %s has line breaks, with a warning", (text, name) => {
    expect(quoted(text)).toEqual({
      changed: { name },
      issues: [],
      warnings: [expect.stringContaining("in APP_NAME is read as a line break")],
    });
  });

  test.each([
    raw`C:\nPDF`,
    raw`.\new`,
    raw`..\repo`,
    raw`~\notes`,
    raw`%TEMP%\run`,
    raw`\\nas\share`,
    raw`src\lib\new`,
    raw`bin;D:\node`,
  ])("the path %s is refused", (text) => {
    expect(quoted(text).issues).toEqual([expect.stringContaining("would become a line break")]);
  });
});

test("curly quotes stay in a value, with a warning", () => {
  expect(read(".env", "APP_NAME=“a b”")).toEqual({
    changed: { name: "“a b”" },
    issues: [],
    warnings: [".env:1: the curly quotes are part of the value of APP_NAME (use straight quotes)"],
  });
});

test.each(['["a","b"]', `'["a","b"]'`, String.raw`"[\"a\",\"b\"]"`])(
  "the JSON array in %s reaches the field as written",
  (text) => expect(read(".env", `APP_NAME=${text}`).changed).toEqual({ name: '["a","b"]' }),
);

describe("quotes that do not enclose the whole value", () => {
  test.each([
    [`'a','b'`, ["a", "b"]],
    [`'a', 'b' # it's two`, ["a", "b"]],
    [`'a,b',c,"d"`, ["a,b", "c", "d"]],
    [`"a",'say "b"'`, ["a", 'say "b"']],
    [`"a#b","c #d"`, ["a#b", "c #d"]],
    [`'a,b'`, ["a", "b"]],
  ])("the list %s has the items %j", (text, tags) => {
    expect(read(".env", `APP_TAGS=${text}`)).toEqual({
      changed: { tags },
      issues: [],
      warnings: [],
    });
  });

  test("a record has its entries, and another separator works too", () => {
    expect(read(".env", "APP_DEFINE='a=1';'b=2'", { arraySeparator: ";" }).changed).toEqual({
      define: { a: "1", b: "2" },
    });
  });

  test.each([
    [`'a','b'`, `'a','b'`],
    [`'a' 'b'`, `'a' 'b'`],
    [`"a" c # note`, `"a" c`],
    [`"a#b" # note`, "a#b"],
    [`'it's'`, "it's"],
    [`5" # or 6"`, `5"`],
    [`it's # isn't it`, "it's"],
    [`a # "note"`, "a"],
  ])("the text %s is %s", (text, name) => {
    expect(read(".env", `APP_NAME=${text}`)).toEqual({
      changed: { name },
      issues: [],
      warnings: [],
    });
  });

  test.each([`"a#b" c`, `'a #b' c`, "`a#b` c", `"a" c#d`, `"a",b#c`, `say "no #1"`])(
    "%s is refused",
    (text) => {
      expect(read(".env", `APP_NAME=${text}`).issues).toEqual([
        expect.stringContaining(".env:1:10: a # would cut the value short"),
      ]);
    },
  );
});
