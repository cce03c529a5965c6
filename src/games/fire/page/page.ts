import { yawOf } from "../../../../ecs/core/math.ts";
import { COMMANDS } from "../../../../ecs/games/fire/commands.ts";
import { evacuationOf } from "../../../../ecs/games/fire/evacuation.ts";
import { traceJet } from "../../../../ecs/games/fire/flames/extinguish.ts";
import type { GamePage } from "../../../page/game-page.ts";
import { DrillSet } from "../view/drill-set.ts";
import { buildExtinguisher } from "../view/extinguisher.ts";
import { debriefPanel } from "./debrief.ts";
import { hudOf } from "./hud.ts";
import { isWarmUp, WARM_UP } from "./lessons.ts";
import { rehearse } from "./rehearsal.ts";
import { FIRE_CUES, playAmbience } from "./sounds.ts";
import { synthesizeAside } from "./synthesize-aside.ts";

export const firePage: GamePage = {
  practice: WARM_UP,
  cues: FIRE_CUES,
  playAmbience,
  controls: {
    verb: "Spray",
    crouch: "Get down",
    commands: COMMANDS,
    buildModel: buildExtinguisher,
    isTarget: (world, { origin, direction: { x, y, z } }) =>
      traceJet(world, origin, { yaw: yawOf(x, z), pitch: Math.asin(y) }).flames !== undefined,
  },
  describeLevel: (world, company) =>
    isWarmUp(world)
      ? `A few short lessons, with ${company}. This is a training game, and no guide to a real fire.`
      : `Lead ${evacuationOf(world).crowd.count} people out of a burning building, with ${company}. Split up to be quicker.`,
  hudOf,
  rehearse,
  synthesize: synthesizeAside,
  resultsPanel: debriefPanel,
  createSet: (scene) => new DrillSet(scene),
};
