/** More bytes than any browser gives to one buffer. */
const TOO_MANY = 2 ** 34 + 1;

/** Numbers of eight bytes, which the collector need not look through. */
const BALLAST = 6_000_000;

const kept: number[][] = [];

/**
 * Has V8 collect and compact its heap now, which it does before it refuses a buffer. Left with the gaps from loading,
 * it does so half a minute into play, for several frames. Other engines just refuse.
 *
 * Ballast then brings the next full collection on while the level loads, and puts off the one after, since V8 lets
 * the heap grow by a share of what survived.
 */
export function compactHeap(): void {
  try {
    new ArrayBuffer(TOO_MANY);
  } catch {
    // The refusal is all that is wanted.
  }
  if (kept.length === 0) kept.push(new Array(BALLAST).fill(0.5));
}
