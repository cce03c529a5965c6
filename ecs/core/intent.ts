import type { Point, Point3 } from "./math.ts";
import { PLAYER } from "./rules.ts";

/** Where a hand is, in metres from the feet along the world's axes, and whether it is closed. */
export interface HandIntent extends Point3 {
  grip: boolean;
}

/** All that an actor can ask for. Keyboards, trees and peers write it; systems decide what comes of it. */
export interface Intent {
  /** Along the world's axes, as a share of full speed. */
  moveX: number;
  moveZ: number;
  /** Where a tracked body really is, in a game that never stops one. It is taken, and cleared, on the next tick. */
  place: Point | undefined;
  /** Radians. */
  yaw: number;
  pitch: number;
  /** Metres from the feet to the eyes. In rooms it is only shown, and changes no rule. */
  eyes: number;
  /** An enemy's jump is a lunge. */
  jump: boolean;
  hands: [left: HandIntent, right: HandIntent];
  /** Radians: the way that a tool in the hand points. Closing the hand uses it. */
  aim: { yaw: number; pitch: number };
  /** One of the game's commands to give on this tick, counted from 1, or 0 for none. */
  command: number;
  /** The velocity, in m/s, of whatever is let go on this tick. */
  toss: Point3;
  /** A place in the world to point at. It is taken, and cleared, on the next tick. */
  point: Point3 | undefined;
  /** Asks to start the current room again. */
  reset: boolean;
}

export const MAX_COMMANDS = 9;

/** Metres from the floor to the eyes of someone on hands and knees. */
export const LOW_EYES = 0.7;

export const LEFT = 0;
export const RIGHT = 1;

export function createIntent(yaw = 0): Intent {
  const hand = (): HandIntent => ({ x: 0, y: 1, z: 0, grip: false });
  const toss = { x: 0, y: 0, z: 0 };
  return {
    moveX: 0,
    moveZ: 0,
    place: undefined,
    yaw,
    pitch: 0,
    eyes: PLAYER.eyeHeight,
    jump: false,
    hands: [hand(), hand()],
    aim: { yaw: 0, pitch: 0 },
    command: 0,
    toss,
    point: undefined,
    reset: false,
  };
}
