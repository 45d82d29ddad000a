// Seeded choices. A case depends on nothing but its seed.
let state = 0;

export function reseed(seed) {
  state = Math.imul(seed, 0x2c1b3c6d) ^ 0x5bd1e995;
}

function random() {
  state = (state + 0x9e3779b9) | 0;
  const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return ((again ^ (again >>> 16)) >>> 0) / 2 ** 32;
}

export const below = (limit) => Math.floor(random() * limit);
export const chance = (probability) => random() < probability;

/** One of the options. An option that is a function is called. */
export function pick(...options) {
  const option = options[below(options.length)];
  return typeof option === 'function' ? option() : option;
}

/** One of the words. */
export const word = (words) => pick(...words.split(' '));

/** A value with the given probability, or else undefined. */
export const maybe = (probability, ...options) =>
  chance(probability) ? pick(...options) : undefined;

/** Up to `most` values. */
export const several = (most, make) => Array.from({ length: below(most + 1) }, make);
