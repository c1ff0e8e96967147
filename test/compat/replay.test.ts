import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../exec";
import { observe, readSuite, releases, suitesIn } from "./fixtures.js";
import { differences, report } from "./judge.js";

const { COMPAT_STRICT, COMPAT_FIXTURES } = process.env;
const recordings = COMPAT_FIXTURES
  ? [{ name: COMPAT_FIXTURES, folder: resolve(COMPAT_FIXTURES) }]
  : releases();

/** Each is a file named after its changeset, which exports `quote` and `covers`. */
function correctionsIn(folder) {
  const path = join(folder, "corrections");
  const files = existsSync(path) ? readdirSync(path) : [];
  return Promise.all(
    files.map(async (file) => ({
      ...(await import(join(path, file))),
      changeset: basename(file, ".js"),
    })),
  );
}

/** A release moves the text of a changeset into the changelogs. */
function announcementOf(changeset) {
  const pending = join(root, ".changeset", `${changeset}.md`);
  const packages = readdirSync(join(root, "packages"));
  const changelogs = packages.map((name) => join(root, "packages", name, "CHANGELOG.md"));
  return (existsSync(pending) ? [pending] : changelogs.filter((file) => existsSync(file)))
    .map((file) => readFileSync(file, "utf8").replace(/\s+/g, " "))
    .join("\n");
}

describe.each(recordings)("$name", async ({ folder }) => {
  const corrections = await correctionsIn(folder);
  const suites = suitesIn(folder);
  const replayed = new Map();

  function replay(suite) {
    if (!replayed.has(suite)) {
      const cases = readSuite(folder, suite);
      replayed.set(suite, differences(suite, cases, observe(root, suite, cases), !!COMPAT_STRICT));
    }
    return replayed.get(suite);
  }

  test.each(suites)("the build does what was recorded: %s", (suite) => {
    const breaks = replay(suite).filter((one) => !corrections.some(({ covers }) => covers(one)));
    if (breaks.length) expect.fail(report(breaks));
  });

  test.each(corrections)("the correction $changeset is announced and needed", (correction) => {
    expect(correction.quote, "the quote").toMatch(/\S+ \S+ \S+/);
    expect(announcementOf(correction.changeset), "the changeset").toContain(correction.quote);
    expect(suites.flatMap(replay).some(correction.covers), "it covers a difference").toBe(true);
  });
});
