/** Numbers between 0 and 1 that look random, but are the same on every run. This is the Park–Miller generator. */
export function repeatableRandom(seed = 123_456_789): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}
