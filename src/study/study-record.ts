import type { Study } from "../../ecs/content/study.ts";
import type { Recording } from "../../ecs/measurement/recording.ts";
import { shortHash } from "../../ecs/measurement/short-hash.ts";
import type { PlannedLevel } from "./plan.ts";

export type StudyRecord = NonNullable<Recording["study"]>;

/** What a recording keeps of its study, before any answer is given. */
export function studyRecord(
  { id, practice, conditions, items, scale, subscales }: Study,
  pair: number,
  position: number,
  { condition, conditionIndex }: PlannedLevel,
  people: number,
): StudyRecord {
  // The title and the consent text are left out, so that mending a typo there does not divide a study.
  const hash = shortHash([practice, conditions, items, scale, ...(subscales ? [subscales] : [])]);
  const answers = Array.from({ length: people }, () => []);
  return {
    id,
    pair,
    condition,
    conditionIndex,
    position,
    answers,
    hash,
    items,
    scale,
    ...(subscales && { subscales }),
  };
}
