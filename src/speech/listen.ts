export interface PhraseListener {
  /** Listens to this track, in place of any earlier one. */
  use(track: MediaStreamTrack): void;
  stop(): void;
}

export async function listenFor(
  _phrases: readonly string[],
  _onHeard: (index: number) => void,
): Promise<PhraseListener> {
  throw new Error("this build has no speech recognizer.");
}
