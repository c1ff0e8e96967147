import { filePath } from "@arglet/config";
import arglet, { list, option, record } from "@arglet/core";
import { expectTypeOf, test } from "vitest";
import { compiler, compose, linter, scraper } from "./real-configs";

test("real configurations have exact types", () => {
  expectTypeOf(arglet(scraper).jobs).toEqualTypeOf<
    {
      name: string;
      interval: number | undefined;
      groups: { targets: string[]; labels: Record<string, string> }[];
    }[]
  >();
  expectTypeOf(arglet(compose).services).toEqualTypeOf<
    Record<
      string,
      {
        image: string;
        ports: string[];
        environment: Record<string, string>;
        mounts: { source: string; readOnly: boolean }[];
        deploy: { replicas: number };
      }
    >
  >();
  expectTypeOf(arglet(linter).overrides).toEqualTypeOf<
    { files: string[]; rules: Record<string, unknown> }[]
  >();
  expectTypeOf(arglet(compiler).compilerOptions.paths).toEqualTypeOf<Record<string, string[]>>();
});

test("filePath is text, and may be missing only without a default", () => {
  const config = arglet({
    a: filePath("dist", { short: "o", validate: (path) => path.endsWith("t") }),
    b: filePath(),
    c: filePath({ exists: "file", required: true }),
    d: filePath({ default: "x" }),
    e: filePath(null),
    f: list(filePath()),
    g: record(filePath({ exists: "directory" })),
    h: option(filePath("x"), { describe: "" }),
    i: filePath({ exists: "file" }),
  });
  expectTypeOf(config).toEqualTypeOf<{
    a: string;
    b: string | undefined;
    c: string;
    d: string;
    e: string | null;
    f: string[];
    g: Record<string, string>;
    h: string;
    i: string | undefined;
  }>();
  // @ts-expect-error: neither a file nor a directory
  filePath({ exists: true });
  // @ts-expect-error: no such setting
  filePath("x", { shrot: "o" });
});
