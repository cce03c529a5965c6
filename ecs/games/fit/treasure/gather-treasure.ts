import { emit } from "../../../core/events.ts";
import { distance3 } from "../../../core/math.ts";
import type { Entity } from "../../../core/store.ts";
import type { World } from "../../../core/world.ts";
import type { Treasure } from "../play-area.ts";

/** Metres from a thing's middle at which a hand has it. */
const TOUCH = 0.12;

export function treasuresOf(
  { components: { Treasure } }: World,
  kind: Treasure["kind"],
  state: Treasure["state"],
): Entity[] {
  return Treasure.entities.filter(
    (each) => Treasure.get(each).kind === kind && Treasure.get(each).state === state,
  );
}

/** A closed hand takes a piece or the key. The key comes out after the last piece, and opens the chest at a touch. */
export function gatherTreasure(world: World): void {
  const { Treasure, Pose, Holder, Intent } = world.components;
  const [player] = world.players;
  const { hands } = Holder.get(player);
  for (const thing of Treasure.entities) {
    const treasure = Treasure.get(thing);
    const { kind, state } = treasure;
    if (state === "hidden" && treasuresOf(world, "piece", "out").length === 0) {
      treasure.state = "out";
      emit(world, "appeared", thing);
    } else if (state === "held") carryKey(world, thing, player);
    else if (state === "out" && kind !== "chest") {
      const isTaking = (side: number): boolean =>
        Intent.get(player).hands[side].grip && distance3(hands[side], Pose.get(thing)) <= TOUCH;
      const side = [...hands.keys()].find(isTaking);
      if (side === undefined) continue;
      treasure.side = side;
      treasure.state = kind === "key" ? "held" : "taken";
      emit(world, kind === "key" ? "grabbed" : "stowed", thing, player);
    }
  }
}

/** It cannot be dropped, or it might have to be fetched from under real furniture. */
function carryKey(world: World, key: Entity, player: Entity): void {
  const { Treasure, Pose, Holder } = world.components;
  const { x, y, z } = Holder.get(player).hands[Treasure.get(key).side];
  const at = Object.assign(Pose.get(key), { x, y, z });
  const [chest] = treasuresOf(world, "chest", "out");
  if (distance3(at, Pose.get(chest)) > TOUCH) return;
  Treasure.get(key).state = Treasure.get(chest).state = "taken";
  emit(world, "unlocked", chest, player);
}
