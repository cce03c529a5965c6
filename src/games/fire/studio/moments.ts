import type { Point } from "../../../../ecs/core/math.ts";
import { COMMANDS, type Command } from "../../../../ecs/games/fire/commands.ts";
import type { DrillFrame } from "../../../../ecs/games/fire/frames.ts";
import type { DrillTally } from "../../../../ecs/games/fire/tally.ts";
import type { Moment } from "../../../../ecs/measurement/recording.ts";

// What a recording's frames leave to be worked out.

export type RecordedFrame = DrillFrame & Moment;

export function pointOf([x, z]: readonly number[]): Point {
  return { x: x / 100, z: z / 100 };
}

/** Those who are still inside at a frame. */
export function occupantsAt(
  frames: readonly RecordedFrame[],
  index: number,
  rescues: DrillTally["rescues"],
): (Point & { isLed: boolean })[] {
  const rollCall = frames.findLastIndex(({ everybody }, each) => each <= index && everybody);
  // A recording that was taken up in the middle starts without one.
  const { everybody = [] } = frames[rollCall] ?? frames.find((frame) => frame.everybody) ?? {};
  const places = new Map<number, readonly number[]>(everybody.entries());
  for (const { led } of frames.slice(Math.max(0, rollCall), index + 1))
    for (const [occupant, place] of Object.entries(led)) places.set(Number(occupant), place);
  const { tick, led } = frames[index];
  for (const rescue of rescues) if (rescue.tick <= tick) places.delete(rescue.occupant);
  return [...places].map(([occupant, place]) => ({ ...pointOf(place), isLed: occupant in led }));
}

export interface Said {
  seat: number;
  tick: number;
  command: Command;
}

/** In order. */
export function commandsIn(frames: readonly RecordedFrame[]): Said[] {
  return frames.flatMap(({ said }, index) =>
    said.flatMap(([number, tick], seat) => {
      const command = COMMANDS[number - 1];
      return command && frames[index - 1]?.said[seat]?.[1] !== tick ? [{ seat, tick, command }] : [];
    }),
  );
}
