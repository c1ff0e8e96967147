import {
  CHANGES,
  type Library,
  type Marks,
  markNative,
  NATIVE,
  PREPROCESSES,
  SWITCH,
  toTrial,
} from "./marks";

/** What ArkType could not describe. */
interface Gap {
  code: string;
  base: object;
  domain?: string;
  proto?: { name: string };
}

interface ArkType {
  "~standard": { validate(value: unknown): unknown };
  kind: string;
  in: { expression: string };
  out: { expression: string };
  props: { key: string; value: ArkType }[];
}

type Description = Marks & { properties?: Record<string, Description> };

export const ARKTYPE: Library = {
  options: () => ({
    fallback: ({ code, base, domain, proto }: Gap) => ({
      ...base,
      ...(proto ? { [NATIVE]: proto.name } : markNative(domain ?? code)),
    }),
  }),
  complete: (schema, description) => markMembers(description, schema as ArkType),
};

function markMembers({ properties }: Description, schema: ArkType): void {
  // Only a plain object type lists its members.
  if (!properties || schema.kind !== "intersection") return;
  for (const { key, value: member } of schema.props) {
    const description = properties[key];
    if (!description) continue;
    markMembers(description, member);
    if (member.kind !== "morph" || member.in.expression !== "unknown") continue;
    const trial = toTrial((value) => member["~standard"].validate(value));
    description[CHANGES] = description[PREPROCESSES] = trial;
    if (member.out.expression === "boolean") description[SWITCH] = true;
  }
}
