import { seatAgent } from "../../ecs/agents/seats.ts";
import type { Seat } from "../../ecs/core/actors.ts";
import { toTicks } from "../../ecs/core/rules.ts";
import { stepWorld } from "../../ecs/core/schedule.ts";
import type { World } from "../../ecs/core/world.ts";
import { freeWorld } from "../../ecs/space/physics/physics.ts";
import { createActions } from "../input/actions.ts";
import { FlatPlayer } from "../input/flat-player.ts";
import { promptsFor } from "../menus/prompts.ts";
import { toolControlNames } from "../menus/tool-controls.ts";
import type { GamePage } from "./game-page.ts";

/** Ticks between two HUDs. */
const HUD_EVERY = 12;

/** Ticks between two of an agent's rehearsal that are shown, unless something happens sooner. */
const SHOWN_EVERY = 4;

/** Has an agent play the one seat of a copy of a level, for at most these seconds. */
export function* playAlone(copy: World, seconds: number): Generator<World> {
  try {
    seatAgent(copy, 0, "together");
    while (copy.tick < toTicks(seconds) && !copy.game.isOver(copy)) {
      stepWorld(copy);
      if (copy.tick % SHOWN_EVERY === 0 || copy.events.length > 0) yield copy;
    }
  } finally {
    freeWorld(copy);
  }
}

/** The game's own rehearsal, with what a person adds to each tick: their input, what they hear, and their HUD. */
export function* rehearse(page: GamePage, world: World, seat: Seat): Generator<World> {
  const person = new FlatPlayer(page.controls);
  const actions = createActions();
  for (const copy of page.rehearse?.(world, seat) ?? []) {
    yield copy;
    const player = copy.players[seat];
    // A tree that has the seat writes over this.
    if (!page.createScreen) person.writeIntent(copy, player, actions);
    page.playAmbience?.(copy, player, () => undefined);
    if (copy.tick % HUD_EVERY !== 0) continue;
    page.hudOf(copy, player, page.controls && toolControlNames(page.controls, "keyboard", []));
    promptsFor(copy, player, "keyboard", person.useTarget, []);
  }
}
