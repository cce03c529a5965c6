import { z } from "zod";
import { MAX_ITEMS, type Study, studySchema } from "../../ecs/content/study.ts";
import { MAX_SEATS } from "../../ecs/core/actors.ts";
import { type PlannedLevel, planFor } from "./plan.ts";
import { type StudyRecord, studyRecord } from "./study-record.ts";

export const scoresSchema = z.array(z.int().min(1).max(11)).max(MAX_ITEMS);

const bySeat = z.array(z.boolean()).min(1).max(MAX_SEATS);

export const progressSchema = z.object({
  id: z.string(),
  pair: z.int().min(1),
  /** An index into the run's steps. */
  step: z.int().min(0),
  /** By seat, the answer to this step: scores, or for consent an empty list. */
  responses: z.array(scoresSchema.nullable()).min(1).max(MAX_SEATS),
  /** By seat, who has refused consent. */
  declined: bySeat.optional(),
});

export type StudyProgress = z.infer<typeof progressSchema>;

/** What both players' menus need to know. The host sends it to the guest. */
export const studyViewSchema = studySchema
  .pick({ title: true, consent: true, items: true, scale: true })
  .extend({
    step: z.int().min(0),
    kind: z.enum(["consent", "practice", "level", "survey", "done"]),
    /** Which level this is, from 1, and of how many. */
    position: z.int().min(0),
    levels: z.int().min(1),
    responded: bySeat,
    declined: bySeat,
  });

export type StudyView = z.infer<typeof studyViewSchema>;

interface Step {
  kind: StudyView["kind"];
  position: number;
  level?: PlannedLevel;
}

/** One pair's way through a study. It knows nothing of worlds or links, so it can be stored and resumed. */
export class StudyRun {
  readonly progress: StudyProgress;
  readonly #study: Study;
  readonly #steps: Step[];

  constructor(study: Study, pair: number, people: number, progress?: StudyProgress) {
    const practice = study.practice
      ? [
          {
            kind: "practice" as const,
            position: 0,
            level: { condition: "practice", conditionIndex: 0, rooms: [study.practice], seed: 1 },
          },
        ]
      : [];
    const levels = planFor(study, pair).flatMap((level, index): Step[] => [
      { kind: "level", position: index + 1, level },
      { kind: "survey", position: index + 1 },
    ]);
    this.#study = study;
    this.#steps = [{ kind: "consent", position: 0 }, ...practice, ...levels, { kind: "done", position: 0 }];
    this.progress = progress ?? { id: study.id, pair, step: 0, responses: Array(people).fill(null) };
  }

  get step(): Step {
    return this.#steps[Math.min(this.progress.step, this.#steps.length - 1)];
  }

  /** For showing behind the consent page. */
  get firstLevel(): PlannedLevel {
    return this.#steps[1].level as PlannedLevel;
  }

  /** The first level after this step, if there is one. */
  get nextLevel(): PlannedLevel | undefined {
    return this.#steps.slice(this.progress.step + 1).find(({ level }) => level)?.level;
  }

  /** For the recording of the level that is being played or asked about. */
  get record(): StudyRecord | undefined {
    const { pair, responses } = this.progress;
    const { position } = this.step;
    const level = planFor(this.#study, pair)[position - 1];
    return level && studyRecord(this.#study, pair, position, level, responses.length);
  }

  get view(): StudyView {
    const { title, consent, items, scale, conditions } = this.#study;
    const { step, responses, declined = responses.map(() => false) } = this.progress;
    const { kind, position } = this.step;
    return {
      title,
      consent,
      items,
      scale,
      step,
      kind,
      position,
      levels: conditions.length,
      responded: responses.map((response) => response !== null),
      declined: [...declined],
    };
  }

  /** Ignores an answer to another step, a second answer, one after declining, and one that does not fit the scale. */
  respond(seat: number, step: number, scores: readonly number[]): void {
    const { items, scale } = this.#study;
    const expected =
      this.step.kind === "survey" ? items.length : this.step.kind === "consent" ? 0 : undefined;
    if (
      step !== this.progress.step ||
      this.progress.declined?.[seat] ||
      scores.length !== expected ||
      scores.some((score) => score > scale.points)
    )
      return;
    this.progress.responses[seat] ??= [...scores];
  }

  /** Refuses consent, or with false goes back to being undecided. Either way, the seat has not agreed. */
  decline(seat: number, declined: boolean): void {
    if (this.step.kind !== "consent") return;
    this.progress.declined ??= this.progress.responses.map(() => false);
    this.progress.declined[seat] = declined;
    this.progress.responses[seat] = null;
  }

  /** Moves on if this step is over. True if it did. */
  advance(levelIsFinished: boolean): boolean {
    const { kind, level } = this.step;
    const over = level
      ? levelIsFinished
      : kind !== "done" && this.progress.responses.every((response) => response !== null);
    if (over)
      Object.assign(this.progress, {
        step: this.progress.step + 1,
        responses: this.progress.responses.map(() => null),
      });
    return over;
  }
}
