/** A connection to the other player: WebRTC in the game, a simulated one in tests. */
export interface Link {
  /** Arrives whole and in order, or the link is dead. */
  sendControl(text: string): void;
  /** May be lost or overtaken. For state that would be stale by the time it was sent again. */
  sendState(bytes: Uint8Array<ArrayBuffer>): void;
  close(): void;
  /** Set by whoever uses the link. What it is given comes from a stranger. */
  listener?: LinkListener;
}

export interface LinkListener {
  control(data: unknown): void;
  state(data: unknown): void;
  /** Often never called when the other side just vanishes. */
  closed(): void;
}

/** Bytes waiting to be sent beyond which more state would only arrive stale. */
export const BACKLOG = 16_000;
