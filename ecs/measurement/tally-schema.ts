import { z } from "zod";
import type { World } from "../world.ts";
import type { Tally } from "./tally.ts";

const sum = z.number().min(0).max(1e12);

const contribution = z.object({
  walked: sum,
  deeds: sum,
  workTicks: sum,
  waitTicks: sum,
  caught: sum,
  agentTicks: sum,
});

/** For tallies that were stored, or came from a peer. */
export const tallySchema: z.ZodType<Tally> = z.object({
  ticks: sum,
  shutTicks: sum,
  zoneTicks: sum,
  closeTicks: sum,
  separation: sum,
  players: z.tuple([contribution, contribution]),
});

/** Of the rooms reached so far. */
export function talliesOf(world: World): Tally[] {
  return world.track.slice(0, world.stage + 1).map((room) => world.components.Tally.get(room));
}

export function restoreTallies(world: World, tallies: readonly Tally[]): void {
  for (const [index, room] of world.track.entries())
    Object.assign(world.components.Tally.get(room), tallies[index]);
}
