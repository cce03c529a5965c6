/** Raise when a change to the systems or the agents alters how a room plays: stored degrees go stale. */
export const RULES_VERSION = 1;

export const TICKS_PER_SECOND = 60;
export const SECONDS_PER_TICK = 1 / TICKS_PER_SECOND;

export function toTicks(seconds: number): number {
  return Math.round(seconds * TICKS_PER_SECOND);
}

/** m/s². Well above Earth's, which feels floaty in first person. */
export const GRAVITY = 18;

/** Metres that a character walks up or down without a jump. */
export const STEP_HEIGHT = 0.4;

/** Metres, and metres a second. A jump rises 0.84 m and clears a gap of 2.4 m. */
export const PLAYER = {
  radius: 0.3,
  height: 1.7,
  eyeHeight: 1.58,
  speed: 3,
  jumpSpeed: 5.5,
  climbSpeed: 1.6,
  throwSpeed: 8,
} as const;

/** Metres. */
export const HAND = {
  /** From the body's axis. */
  reach: 1.3,
  highest: 2.3,
  /** How near a hand must come to touch or take hold. */
  grasp: 0.2,
} as const;

/** An enemy's attack: it commits to a direction, so a sidestep during the wind-up beats it. */
export const LUNGE = {
  /** Metres from which it attacks. */
  range: 2.4,
  windUpSeconds: 0.5,
  seconds: 0.45,
  speed: 7,
  recoverySeconds: 0.4,
  /** Metres between two bodies that count as a catch. */
  contact: 0.12,
} as const;

/** Metres within which two players count as close. */
export const PERSONAL_SPACE = 1.2;
