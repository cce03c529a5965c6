import type { Entity } from "../../../ecs/components/store.ts";
import { TICKS_PER_SECOND } from "../../../ecs/rules.ts";
import type { World } from "../../../ecs/world.ts";
import type { Offer } from "../input/offer.ts";
import { formatClock } from "./format.ts";

/** What is shown over the game while it runs. */
export interface Hud {
  room: number;
  rooms: number;
  title: string;
  hint: string;
  /** Such as "3 of 4". */
  progress: string;
  clock: string;
  prompt: string;
  /** About the partner or the connection. */
  notice: string;
}

const VERBS: Record<Offer["verb"], string> = {
  take: "Take",
  lift: "Take hold",
  touch: "Touch",
  put: "Put it in",
  drop: "Drop",
  "let-go": "Let go",
};

export function hudOf(world: World, player: Entity, offer: Offer | undefined, notice: string): Hud {
  const { Character, Placement, Player } = world.components;
  const { room } = Character.get(player);
  const { chunk, index, solved } = Placement.get(room);
  const waiting = Player.get(player).stage > world.stage;
  const open =
    waiting && Player.get(player).stage > index ? "Wait for your partner." : "The way out is open.";
  return {
    room: index + 1,
    rooms: world.track.length,
    title: chunk.title,
    hint: solved ? open : chunk.hint,
    progress: solved ? "" : progressOf(world, room),
    clock: formatClock(world.tick / TICKS_PER_SECOND),
    notice,
    prompt: offer ? VERBS[offer.verb] : "",
  };
}

/** Adds up the signals that count towards something, such as bottles in baskets. */
export function progressOf(world: World, room: Entity): string {
  const { Room, Signal } = world.components;
  const counters = Room.get(room)
    .members.flatMap((member) => Signal.find(member) ?? [])
    .filter(({ needed }) => needed > 1);
  const sum = (key: "count" | "needed"): number => counters.reduce((total, signal) => total + signal[key], 0);
  return counters.length > 0 ? `${sum("count")} of ${sum("needed")}` : "";
}
