// Declarations in the manner of well-known kinds of configuration.
import { bytes, duration, json, list, option, record } from "@arglet/core";

export const scraper = {
  global: { interval: duration("1m"), bodyLimit: bytes("10MB") },
  jobs: list({
    name: option(String, { required: true }),
    interval: duration(),
    groups: list({ targets: [String], labels: record(String) }),
  }),
};

export const compose = {
  services: record({
    image: option(String, { required: true }),
    ports: [String],
    environment: record(String),
    mounts: list({ source: "", readOnly: false }),
    deploy: { replicas: 1 },
  }),
};

export const linter = {
  rules: record(json()),
  overrides: list({ files: [String], rules: record(json()) }),
};

export const compiler = { compilerOptions: { strict: false, paths: record([String]) } };

export const framework = { name: "", url: URL, mail: { from: "", port: 25 } };
