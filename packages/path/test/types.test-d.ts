import { getPath, type Path, type PathValue, setPath } from "@arglet/path";
import { expectTypeOf, test } from "vitest";

type Settings = { server: { port: number; tls?: { cert: string } }; tags: string[]; at: Date };
declare const settings: Settings;

test("Path lists every path, and stops at lists and dates", () => {
  expectTypeOf<Path<Settings>>().toEqualTypeOf<
    "server" | "server.port" | "server.tls" | "server.tls.cert" | "tags" | "at"
  >();
});

test("PathValue follows a path", () => {
  expectTypeOf<PathValue<Settings, "server.tls.cert">>().toEqualTypeOf<string | undefined>();
  expectTypeOf(getPath(settings, ["server", "port"])).toEqualTypeOf<number>();
  expectTypeOf(getPath(settings, "tags.0")).toEqualTypeOf<string | undefined>();
  expectTypeOf(getPath(settings, "" as string)).toEqualTypeOf<unknown>();
  // @ts-expect-error the port is a number
  setPath(settings, "server.port", "80");
});
