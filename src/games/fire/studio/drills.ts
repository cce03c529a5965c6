import { InputError, unknownName } from "../../../../ecs/content/problems.ts";
import { type FireContent, isMeantFor } from "../../../../ecs/games/fire/content.ts";
import type { FireLevel } from "../../../../ecs/games/fire/level.ts";
import type { Site } from "../../../../ecs/games/fire/synthesis/site.ts";
import {
  type Drill,
  describeDrill,
  presetSettings,
} from "../../../../ecs/games/fire/synthesis/synthesize.ts";
import { type DrillJob, packJob } from "../drill-job.ts";
import type { Design } from "./design.ts";
import { type Ground, overridesOf, pinsOf } from "./layout.ts";

// From a design to its drill, by the same rules as `tandem fire`.

export function jobOf(content: FireContent, design: Design, { installed }: Ground, site: Site): DrillJob {
  const preset = content.presets.get(design.preset);
  if (!preset)
    throw new InputError(`There is ${unknownName("preset", design.preset, content.presets.keys())}`);
  const unchanged = isUnchanged(design) ? installed : undefined;
  const settings = {
    ...presetSettings(preset, !!unchanged && isMeantFor(content, preset, unchanged), design.given),
    isBuiltIn: !!unchanged && !content.sources.get(unchanged)?.modded,
    pinned: pinsOf(design.marks),
  };
  return packJob(site.building, settings, design.seed);
}

/** The drill of a level file, which needs no search. */
export function openedDrill({ opened, building, given, seed }: Design, site: Site): Drill | undefined {
  if (!opened) return undefined;
  const { fires, ...method } = opened;
  const lit = site.lightAll(fires, (_, message) => {
    throw new InputError(`This level no longer fits its building: ${message}.`);
  });
  const [survey, reaches] = [site.survey(lit), fires.map(({ smoke }) => smoke)];
  const targets = { ...survey.figures, smoke: site.smokeShare(lit, reaches), ...given };
  const isBuiltIn = typeof building === "string";
  return describeDrill({ ...method, site, isBuiltIn, targets, pinned: [], seed }, { survey, reaches });
}

/** With no preset, so that a link spells it out. */
export function levelOf({ seed, targets, building, fires }: Drill): FireLevel {
  return { seed, targets, building, fires };
}

function isUnchanged({ marks }: Design): boolean {
  return Object.keys(overridesOf(marks)).length === 0;
}
