import { emit } from "../../../core/events.ts";
import { toTicks } from "../../../core/rules.ts";
import type { World } from "../../../core/world.ts";
import { COMMAND_SECONDS, COMMANDS, EARSHOT } from "../commands.ts";
import { evacuationOf } from "../evacuation.ts";

/** Carries each player's command to the occupants within earshot. Their trees decide what comes of it. */
export function giveCommands(world: World): void {
  const { Intent, Rescuer, Pose } = world.components;
  const { site, plan, crowd, ways, tally } = evacuationOf(world);
  for (const [seat, player] of world.players.entries()) {
    const { command } = Intent.get(player);
    const { said } = Rescuer.get(player);
    Intent.get(player).command = 0;
    if (!COMMANDS[command - 1] || (said.command && world.tick - said.tick < toTicks(COMMAND_SECONDS)))
      continue;
    const voice = site.field.fill([[plan.cellUnder(Pose.get(player)), 0]], {
      limit: site.field.costOf(EARSHOT),
    });
    const hearers = crowd.inside((index) => voice.reaches(plan.cellUnder(crowd.placeOf(index))));
    for (const index of hearers) {
      crowd.heard[index] = command;
      crowd.heardFrom[index] = seat;
    }
    Object.assign(said, { command, tick: world.tick, heardBy: hearers.length });
    ways.forgetLeader(seat);
    tally.players[seat].commands++;
    emit(world, "commanded", player, player);
  }
}
