/** Pieces that the parsers treat specially, and some that they should not. */
const PIECES = [
  ..."-=.,_:/\\\"' \t\n+eExXobnT0159Zaé😀–\0\ud800$`",
  ...[
    "--",
    "no-",
    "true",
    "off",
    "0x",
    "1e",
    "999",
    "9007199254740993",
    "Infinity",
    "NaN",
    "2026-02-28",
  ],
  ...[
    "2024-02-30",
    "T10:20",
    ":30.5",
    "+02:00",
    "https://",
    "a.test",
    "__proto__",
    "constructor",
    "prototype",
  ],
];

/** A seeded source of awkward input. */
export class Random {
  #state;

  /** @param {number} seed */
  constructor(seed) {
    this.#state = Math.imul(seed, 2_654_435_761) | 1;
  }

  /** @param {number} limit */
  below(limit) {
    // Marsaglia's xorshift.
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 1) % limit;
  }

  /**
   * @template T
   * @param {readonly T[]} items
   */
  pick(items) {
    return /** @type {T} */ (items[this.below(items.length)]);
  }

  /**
   * @template T
   * @param {number} most
   * @param {() => T} make
   */
  several(most, make) {
    return Array.from({ length: this.below(most + 1) }, make);
  }

  /** @param {readonly string[]} [favourites] Pieces to use half of the time. */
  text(favourites = PIECES) {
    return this.several(5, () => this.pick(this.below(2) ? favourites : PIECES)).join("");
  }
}
