// Lists of objects, from a file and then flags: node scrape.js -c jobs.yaml --jobs.0.interval 5s
import { fileFrom, filePath } from "@arglet/config";
import arglet, { duration, list, option, record } from "@arglet/core";

const { interval, jobs } = arglet(
  {
    config: filePath("scrape.yaml", { short: "c" }),
    interval: duration("1m", { min: "1s" }),
    jobs: list({
      name: option(String, { required: true }),
      interval: duration({ min: "1s" }),
      groups: list({ targets: [String], labels: record(String) }),
    }),
  },
  { sources: [fileFrom("config")], unknown: "error" },
);

for (const job of jobs) {
  const seconds = (job.interval ?? interval) / 1000;
  for (const { targets, labels } of job.groups) {
    const tags = Object.entries({ job: job.name, ...labels }).map((pair) => pair.join("="));
    for (const target of targets) console.log(`${target} every ${seconds}s {${tags}}`);
  }
}
