import { playAreaOf } from "../../../../ecs/games/fit/play-area.ts";
import type { GamePage } from "../../../page/game-page.ts";
import { WalkingBody } from "../room/walking-body.ts";
import { FitSet } from "../view/fit-set.ts";
import { hudOf, listControls } from "./hud.ts";
import { rehearse } from "./rehearsal.ts";
import { resultsPanel } from "./results.ts";
import { ScreenHands } from "./screen-hands.ts";
import { FIT_CUES, playAmbience } from "./sounds.ts";

const AIMS = {
  treasure: "Gather the puzzle pieces, take the key, and unlock the chest.",
  robots: "Robots patrol and give chase. Destroy them with your laser.",
};

export const fitPage: GamePage = {
  cues: FIT_CUES,
  playAmbience,
  describeLevel: (world) =>
    `${AIMS[playAreaOf(world).level.play]} In VR you really walk, in a level that fits your own room. Keep the headset's own boundary on.`,
  hudOf,
  listControls,
  rehearse,
  resultsPanel,
  createSet: (scene) => new FitSet(scene),
  createHands: (view) => new ScreenHands(view),
  createBody: (parts) => new WalkingBody(parts),
};
