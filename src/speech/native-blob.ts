/** Stands in for `blob-polyfill`, which the recognizer's library imports, and which needs a document that no worker has. */
export const { Blob } = globalThis;
