import { distance } from "../../../../ecs/core/math.ts";
import { toTicks } from "../../../../ecs/core/rules.ts";
import type { Entity } from "../../../../ecs/core/store.ts";
import { partnerOf, type World } from "../../../../ecs/core/world.ts";
import { COMMANDS } from "../../../../ecs/games/fire/commands.ts";
import { PACE } from "../../../../ecs/games/fire/crowd/crowd.ts";
import { evacuationOf } from "../../../../ecs/games/fire/evacuation.ts";
import { flamesAt, reachOf } from "../../../../ecs/games/fire/flames/flames.ts";
import { errandsOf } from "../../../../ecs/games/fire/rescuer/choose-people.ts";
import { isLow, smokeAt, THICK } from "../../../../ecs/games/fire/smoke.ts";
import { isAtExit } from "../../../../ecs/games/fire/track-drill.ts";
import { TREES } from "../../../../ecs/games/fire/trees.ts";
import type { GameHud } from "../../../menus/hud.ts";
import type { ControlNames } from "../../../menus/tool-controls.ts";
import { lessonOf } from "./lessons.ts";
import { minimapOf } from "./minimap.ts";
import { groupNamesOf } from "./names.ts";

/** For which a command is shown. */
const ECHO_TICKS = toTicks(2);

/** Metres from flames at which the extinguisher is explained, and from the AI partner at which it is heard giving commands. */
const BY_A_FIRE = 2.5;
const WITHIN_HEARING = 15;

/** How badly someone is choking before they are told what to do. */
const COUGHING = 0.3;

export function hudOf(world: World, player: Entity, names: ControlNames): GameHud {
  const { crowd, site } = evacuationOf(world);
  const { rescued, count } = crowd;
  const lesson = rescued < count ? lessonOf(world, player, names) : undefined;
  return {
    place: lesson ? `Lesson ${lesson.stage} of ${lesson.stages}` : "",
    stage: lesson?.stage ?? 1,
    stages: lesson?.stages ?? 1,
    title: lesson?.title ?? site.building.file.title ?? "Fire drill",
    hint: lesson?.hint ?? hintOf(world, player),
    lasts: lesson !== undefined,
    progress: `${rescued} of ${count} out`,
    prompts: adviceFor(world, player, names).map((text) => ({ text, isNews: true })),
    speech: partnersLine(world, player),
    map: minimapOf(world, player),
  };
}

function hintOf(world: World, player: Entity): string {
  const { crowd } = evacuationOf(world);
  if (crowd.rescued < crowd.count)
    return 'Find people on the map, say "follow me", and lead them to an exit.';
  return isAtExit(world, player)
    ? "Wait here for your partner."
    : "Everybody is out. Get to an exit yourself.";
}

function adviceFor(world: World, player: Entity, names: ControlNames): string[] {
  const { Rescuer, Pose, Player } = world.components;
  const { crowd, flames, plan } = evacuationOf(world);
  const [{ said, jet, choking }, pose, { seat }] = [
    Rescuer.get(player),
    Pose.get(player),
    Player.get(player),
  ];
  const near = flamesAt(flames, pose, reachOf, -BY_A_FIRE);
  const followers = crowd.followersOf(seat);
  const isChoking = (index: number): boolean =>
    crowd.pace[index] !== PACE.crawl && crowd.choking[index] > COUGHING;
  const hasLost = crowd.inside(
    (index) => crowd.leader[index] === seat && crowd.isCalled(index) && crowd.lost[index] > 0,
  );
  const heard = said.heardBy > 0 ? `${said.heardBy} heard` : "nobody is near enough to hear";
  return [
    said.command > 0 && world.tick - said.tick < ECHO_TICKS && `“${COMMANDS[said.command - 1]}”: ${heard}`,
    jet === "too high" && "Aim lower, at the base of the fire",
    jet === "off" && near && plan.isInSight(pose, near) && `Spray its base: ${names.use}`,
    !isLow(world, player) &&
      choking > COUGHING &&
      smokeAt(world, pose) > THICK &&
      `Get under the smoke: ${names.crouch}`,
    followers.some((index) => isChoking(index) && smokeAt(world, crowd.placeOf(index)) > THICK) &&
      'They are choking. Say "crawl".',
    hasLost.length > 0 && "Some cannot follow you. Go back for them.",
  ]
    .filter((text) => typeof text === "string")
    .slice(0, 2);
}

/** Only a host has an AI partner whose plans can be told. */
function partnersLine(world: World, player: Entity): string {
  const { Brain, Rescuer, Pose } = world.components;
  const { crowd, site } = evacuationOf(world);
  const partner = partnerOf(world, player);
  const { agent, treeId } = Brain.find(partner)?.running ?? {};
  if (!agent) return "";
  const { said } = Rescuer.get(partner);
  const isNear = distance(Pose.get(player), Pose.get(partner)) < WITHIN_HEARING;
  if (isNear && said.command > 0 && world.tick - said.tick < ECHO_TICKS)
    return `${capital(COMMANDS[said.command - 1])}!`;
  const { errand, chosenTick } = errandsOf(agent);
  // Another tree may choose people and not go to them.
  const isNews = treeId === TREES.rescuer && errand && world.tick - chosenTick < 2 * ECHO_TICKS;
  return isNews ? `${groupNamesOf(site.building)[crowd.group[errand.occupant]]}: I'll fetch them.` : "";
}

function capital(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
