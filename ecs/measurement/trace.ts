import type { Entity } from "../components/store.ts";
import { roomAt } from "../rooms/track.ts";
import type { World } from "../world.ts";

/** [column, row, height, yaw] in a room's map, in hundredths of a metre and of a radian. */
export type Place = [number, number, number, number];

/** What could be seen in the current room on one tick. It holds states, so no change of rules can alter it. */
export interface Frame {
  tick: number;
  /** The room's index in the level. */
  stage: number;
  /** By seat. */
  players: Place[];
  /** The room's entities that are away from where they began, by index. */
  moved: Record<number, Place>;
  /** The indices of its entities whose signals are on. */
  on: number[];
  /** The room's degree so far. */
  degree: number;
}

export function toHundredths(value: number): number {
  // Never -0, which JSON would not give back.
  return Math.round(100 * value) || 0;
}

export function captureFrame(world: World): Frame {
  const { Placement, Room, Pose, Member, Signal, Tally } = world.components;
  const room = roomAt(world, world.stage);
  const origin = Placement.get(room);
  const { members } = Room.get(room);
  const { zoneTicks, ticks } = Tally.get(room);
  const placeOf = (entity: Entity): Place => {
    const { x, y, z, yaw } = Pose.get(entity);
    return [x - origin.x, z - origin.z, y, yaw].map(toHundredths) as Place;
  };
  const hasMoved = (member: Entity): boolean => {
    const [pose, { home }] = [Pose.get(member), Member.get(member)];
    return pose.x !== home.x || pose.y !== home.y || pose.z !== home.z || pose.yaw !== home.yaw;
  };
  return {
    tick: world.tick,
    stage: origin.index,
    players: world.players.map(placeOf),
    moved: Object.fromEntries(
      members.flatMap((member, index) => (hasMoved(member) ? [[index, placeOf(member)]] : [])),
    ),
    on: members.flatMap((member, index) => (Signal.find(member)?.on ? index : [])),
    degree: Math.round((1000 * zoneTicks) / Math.max(1, ticks)) / 1000,
  };
}
