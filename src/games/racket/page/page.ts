import type { World } from "../../../../ecs/core/world.ts";
import type { GameContent } from "../../../../ecs/definitions/game.ts";
import { gymOf } from "../../../../ecs/games/racket/gym.ts";
import type { Goal, RacketLevel } from "../../../../ecs/games/racket/level.ts";
import { buildLevel } from "../../../../ecs/games/racket/open-level.ts";
import type { Results } from "../../../menus/game-menus.ts";
import type { Button } from "../../../menus/panel.ts";
import type { Session } from "../../../net/session.ts";
import type { GamePage } from "../../../page/game-page.ts";
import { playAlone } from "../../../page/rehearsal.ts";
import { CourtSet } from "../view/court-set.ts";
import { RacketBody } from "../vr/racket-body.ts";
import { heartSensor } from "./heart-sensor.ts";
import { describeGoal, describeLevel, hudOf, listControls } from "./hud.ts";
import { PointerRacket } from "./pointer-racket.ts";
import { resultsPanel } from "./results.ts";
import { RACKET_CUES } from "./sounds.ts";

/** What the menu goes through, for a level that adapts. */
const RETURNS = [0.5, 0.6, 0.7, 0.8, 0.9];
const ZONES = [95, 110, 125, 140];
const ZONE_WIDTH = 15;

const SENSOR_STATES = {
  off: "connect",
  connecting: "connecting…",
  on: "on",
  lost: "lost, connect again",
  failed: "failed, try again",
};

let isRehearsed = false;

/** Two short drills, once for each page, since code is several times slower the first time that it runs. */
function rehearse(world: World): Iterable<World> {
  if (isRehearsed) return [];
  isRehearsed = true;
  const targets = { distance: 0.7, speed: 0.5, frequency: 1, side: "any", shots: 12 } as const;
  const drills = [0, 1].map(() => ({ kind: "drill" as const, rest: 0, targets }));
  return playAlone(
    buildLevel(world.content as GameContent, {
      seed: 1,
      court: gymOf(world).level.court,
      drills,
      goal: { returns: 0.7 },
    }),
    40,
  );
}

function buttons(offer: Results["play"], { world, study }: Session, isInVr: boolean): Button[] {
  const { level } = gymOf(world);
  const offered: Button[] = [];
  // A browser shows its list of devices only on the page.
  if (heartSensor.isOffered && !isInVr)
    offered.push({
      label: `Heart-rate sensor: ${SENSOR_STATES[heartSensor.state]}`,
      press: () => void heartSensor.connect(),
    });
  if (!level.goal || world.tick > 0 || study) return offered;
  const zones =
    heartSensor.state === "on"
      ? ZONES.map((least): Goal => ({ heartRate: [least, least + ZONE_WIDTH] }))
      : [];
  const goals = [...RETURNS.map((returns) => ({ returns })), ...zones];
  const now = describeGoal(level.goal);
  const next: RacketLevel = {
    ...level,
    goal: goals[(goals.findIndex((goal) => describeGoal(goal) === now) + 1) % goals.length],
  };
  return [...offered, { label: `Hold me near: ${now}`, press: () => offer(next) }];
}

export const racketPage: GamePage = {
  cues: RACKET_CUES,
  describeLevel,
  hudOf,
  listControls,
  buttons,
  rehearse,
  resultsPanel,
  createSet: (scene) => new CourtSet(scene),
  createScreen: (parts) => new PointerRacket(parts),
  createBody: (parts) => new RacketBody(parts),
};
