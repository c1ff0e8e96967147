/** Choices that are the same on every run with this seed. */
export function seeded(seed) {
  let state = seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const between = (min, max) => min + Math.floor(next() * (max - min + 1));
  return {
    between,
    chance: (odds) => next() < odds,
    pick: (list) => list[between(0, list.length - 1)],
    times: (min, max, make) => Array.from({ length: between(min, max) }, make),
    shuffle: (list) =>
      list
        .map((item) => [next(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}
