import type { Node } from "../routing/model";

/** Words a phrase, by the same `messages` that word core's issues. */
export type Say = (
  phrase: string,
  details?: { name?: string; detail?: string; text?: string; suggestion?: string },
  key?: string,
) => string;

export function wordingOf({ options }: Node): Say {
  return (phrase, details = {}, key = phrase) => {
    const wording = options.messages?.[key] ?? phrase;
    if (typeof wording === "function") return wording({ name: "", ...details });
    return wording.replace(
      /{(\w+)}/g,
      (blank, name: keyof typeof details) => details[name] ?? blank,
    );
  };
}
