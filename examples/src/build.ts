// Ordinary TypeScript is the whole declaration. ../tsup.config.ts adds the plugin that reads it.
import { cli } from "@arglet/cli";

const config = await cli(
  {
    /** Which build to make */
    mode: "dev" as "dev" | "prod",
    /** Jobs to run */
    ids: [] as number[],
    tags: [] as string[],
    /** How often to try again */
    retries: undefined as number | undefined,
  },
  { name: "build" },
);

console.log(JSON.stringify(config));
