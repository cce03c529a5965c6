import type { Answers } from "./answers.ts";
import type { NamedRecording } from "./named-recording.ts";

/** The measure that all of a study's items give. */
export const WHOLE_SCALE = "score";

/** By the name of a measure, each player's answers to its items. A subscale's is `score:` and its own name. */
export function answersByMeasure({ recording }: NamedRecording, answers: Answers): Map<string, Answers> {
  const parts = Object.entries(recording.study?.subscales ?? {}).map(([name, numbers]): [string, Answers] => [
    `${WHOLE_SCALE}:${name}`,
    answers.map((scores) => (scores.length > 0 ? numbers.map((number) => scores[number - 1] ?? null) : [])),
  ]);
  return new Map([[WHOLE_SCALE, answers], ...parts]);
}

/** Those of every run's study, the whole scale first. */
export function scoreMeasuresOf(runs: readonly NamedRecording[]): string[] {
  return [...new Set([WHOLE_SCALE, ...runs.flatMap((run) => [...answersByMeasure(run, []).keys()])])];
}
