import type { Layer } from "@arglet/core";
import { shorten } from "./names";

type Issues = NonNullable<Layer["issues"]>[number][];

/** Where a value stands in a file, and the way to report on it. */
export class Place {
  constructor(
    readonly file: string,
    readonly issues: Issues = [],
    /** The keys that lead here, as the file spells them. */
    readonly written = "",
    /** The same, as they are declared. */
    readonly path = "",
  ) {}

  /** The place of a key or an index. `path` is the field's, if the key leads to one. */
  at(key: string | number, path = this.path): Place {
    const written = join(this.written, shorten(`${key}`));
    return new Place(this.file, this.issues, written, path);
  }

  /** The place of an item or an entry that has fields of its own. */
  item(key: string | number): Place {
    return this.at(key, this.pathTo(`${key}`));
  }

  pathTo(inner: string): string {
    return join(this.path, inner);
  }

  refuse(problem: string, hint?: string): undefined {
    this.issues.push({ message: this.say(problem), hint, path: this.path });
  }

  warn(problem: string, hint?: string, path?: string): undefined {
    this.issues.push({ message: this.say(problem), hint, path, warning: true });
  }

  /** A mistake in the keys is the whole file's, so no higher layer excuses it. */
  refuseKey(problem: string): undefined {
    this.issues.push({ message: `${this.file}: ${this.written} ${problem}` });
  }

  private say(problem: string): string {
    return `${this.written} in ${this.file} ${problem}`;
  }
}

function join(outer: string, inner: string): string {
  return outer && inner ? `${outer}.${inner}` : outer + inner;
}

/** The keys of one table, each of which may be given once. */
export class Keys {
  private readonly first = new Map<string, Place>();
  private readonly repeated = new Set<string>();

  has(key: string): boolean {
    return this.first.has(key);
  }

  /** Notes a key, and tells whether it is new. One that is not is reported, once. */
  add(key: string, place: Place): boolean {
    const first = this.first.get(key);
    if (!first) return !!this.first.set(key, place);
    const other = first.written === place.written ? "" : ` (also as ${first.written})`;
    if (!this.repeated.has(key)) place.refuseKey(`is given twice${other}`);
    this.repeated.add(key);
    return false;
  }
}
