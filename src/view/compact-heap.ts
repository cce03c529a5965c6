/** More bytes than any browser gives to one buffer. */
const TOO_MANY = 2 ** 34 + 1;

/**
 * Has V8 collect and compact its heap now, which it does before it refuses a buffer. Left with the gaps from loading,
 * it does so half a minute into play, for several frames. Other engines just refuse.
 */
export function compactHeap(): void {
  try {
    new ArrayBuffer(TOO_MANY);
  } catch {
    // The refusal is all that is wanted.
  }
}
