import { MathUtils } from "three";
import { distance, length, type Point, yawTowards } from "../../../../ecs/core/math.ts";
import { SECONDS_PER_TICK } from "../../../../ecs/core/rules.ts";
import { COMMANDS, type Command } from "../../../../ecs/games/fire/commands.ts";
import { type Crowd, ORDER, PACE } from "../../../../ecs/games/fire/crowd/crowd.ts";
import { CLEARING_SECONDS } from "../../../../ecs/games/fire/crowd/rescue.ts";
import type { Evacuation } from "../../../../ecs/games/fire/evacuation.ts";
import type { Frame } from "../../../view/member-view.ts";
import type { Air } from "./air.ts";
import { assemblyPointOf } from "./exits.ts";
import { type Figure, Figures } from "./figures.ts";
import { type Lettering, MOST_BALLOONS, type Style } from "./lettering.ts";

const ANSWERS: Record<Command, string> = {
  "follow me": "Behind you!",
  "come here": "Coming!",
  run: "Running!",
  crawl: "Getting down!",
  wait: "I'll wait.",
  stop: "Stopping.",
};
const CRIES = { help: "Help!", lost: "Where are you?" };

export const CALLS: [string, Style][] = [
  ...Object.values(ANSWERS).map((text): [string, Style] => [text, "speech"]),
  ...Object.values(CRIES).map((text): [string, Style] => [text, "cry"]),
];

/** Metres within which people are drawn, and within which what they call out is. */
const SEEN = 70;
const HEARD = 16;

/** Radians of the walk for each metre, and how quickly, per second, a pose changes. */
const CADENCE = 4.2;
const EASING = 7;

/** Radians from each person at the assembly point to the next, which spreads them evenly. */
const GOLDEN_ANGLE = 2.39996;

interface Shown extends Figure {
  before: Point;
  after: Point;
  /** Seconds since they got out. */
  outFor: number;
}

/** The occupants, and what they call out. */
export class CrowdView {
  readonly figures: Figures;
  #crowd: Crowd | undefined;
  #assembly: Point | undefined;
  #shown: Shown[] = [];

  constructor(air: Air) {
    this.figures = new Figures(air);
  }

  show(evacuation: Evacuation): void {
    const { crowd } = evacuation;
    this.#crowd = crowd;
    this.#assembly = assemblyPointOf(evacuation);
    this.#shown = Array.from(crowd.yaw, (yaw, index) => ({
      x: 0,
      z: 0,
      yaw,
      phase: index,
      stride: 0,
      crawl: 0,
      wave: 0,
      cough: 0,
      before: crowd.placeOf(index),
      after: crowd.placeOf(index),
      outFor: 0,
    }));
  }

  noteTick(): void {
    const crowd = this.#crowd;
    for (let index = 0; crowd && index < crowd.count; index++) {
      const { before, after } = this.#shown[index];
      before.x = after.x;
      before.z = after.z;
      after.x = crowd.x[index];
      after.z = crowd.z[index];
    }
  }

  update(frame: Frame, lettering: Lettering): void {
    const crowd = this.#crowd;
    let balloons = 0;
    this.figures.begin();
    for (let index = 0; crowd && index < crowd.count; index++) {
      const shown = this.#shown[index];
      if (crowd.safe[index]) shown.outFor += frame.seconds;
      const isThere =
        shown.outFor > CLEARING_SECONDS ? this.#assemble(index, shown) : pose(crowd, index, shown, frame);
      const metres = distance(shown, frame.eye);
      if (!isThere || metres > SEEN) continue;
      this.figures.add(index, shown);
      const call =
        metres < HEARD && metres > 0.7 && balloons < MOST_BALLOONS && callOf(crowd, index, frame.time);
      if (!call) continue;
      const facing = { x: (frame.eye.x - shown.x) / metres, z: (frame.eye.z - shown.z) / metres };
      const at = { x: shown.x, y: 1.85 - 0.8 * shown.crawl + 0.07 * (index % 3), z: shown.z };
      lettering.addBalloon(call, crowd.answer[index] ? "speech" : "cry", at, facing, 0.06 + 0.022 * metres);
      balloons++;
    }
  }

  /** False if there is no assembly point. */
  #assemble(index: number, shown: Shown): boolean {
    const point = this.#assembly;
    if (!point) return false;
    const radius = 0.42 * Math.sqrt(index + 2);
    shown.x = point.x + radius * Math.cos(index * GOLDEN_ANGLE);
    shown.z = point.z + radius * Math.sin(index * GOLDEN_ANGLE);
    shown.yaw = yawTowards(shown, point);
    shown.stride = shown.crawl = shown.wave = shown.cough = 0;
    return true;
  }
}

function pose(crowd: Crowd, index: number, shown: Shown, { blend, seconds }: Frame): true {
  const { before, after } = shown;
  const speed = length(after.x - before.x, after.z - before.z) / SECONDS_PER_TICK;
  const isCrawling = crowd.pace[index] === PACE.crawl;
  const waves = crowd.answer[index] > 0 || (needsHelp(crowd, index) && index % 2 === 0);
  shown.yaw = crowd.yaw[index];
  shown.x = MathUtils.lerp(before.x, after.x, blend);
  shown.z = MathUtils.lerp(before.z, after.z, blend);
  shown.phase = (shown.phase + Math.min(speed, 3) * CADENCE * seconds) % (2 * Math.PI);
  shown.stride = MathUtils.damp(shown.stride, Math.min(1, speed / 1.8), EASING, seconds);
  shown.crawl = MathUtils.damp(shown.crawl, Number(isCrawling), EASING, seconds);
  shown.wave = MathUtils.damp(shown.wave, Number(waves && !isCrawling), EASING, seconds);
  shown.cough = MathUtils.damp(shown.cough, isCrawling ? 0 : crowd.choking[index], EASING, seconds);
  return true;
}

function needsHelp(crowd: Crowd, index: number): boolean {
  return (
    !crowd.safe[index] &&
    (crowd.order[index] === ORDER.stay || (crowd.isCalled(index) && crowd.lost[index] === 1))
  );
}

/** Those who need help take turns to call for it. */
function callOf(crowd: Crowd, index: number, time: number): string | undefined {
  if (crowd.answer[index]) return ANSWERS[COMMANDS[crowd.answer[index] - 1]];
  if (!needsHelp(crowd, index) || (Math.floor(time / 1.5) + index) % 4 !== 0) return undefined;
  return crowd.isCalled(index) ? CRIES.lost : CRIES.help;
}
