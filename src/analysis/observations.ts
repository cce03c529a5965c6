import { mean } from "simple-statistics";
import type { Content } from "../../ecs/content/content.ts";
import { loadContent } from "../../ecs/content/load-content.ts";
import { collecting, type Problem } from "../../ecs/content/problems.ts";
import { TICKS_PER_SECOND } from "../../ecs/core/rules.ts";
import type { Recording } from "../../ecs/measurement/recording.ts";
import { type Answers, checkAnswers } from "./answers.ts";
import { assignConditions } from "./conditions.ts";
import type { GameReport } from "./game-report.ts";
import { groupBy } from "./grouping.ts";
import type { NamedRecording } from "./named-recording.ts";
import type { PlayedRoom, RoomSample, Run } from "./run.ts";
import { answersByMeasure } from "./subscales.ts";

/** Turns recordings into runs, and names everything that it leaves out or doubts. `installed` has the studies whose scales some recordings lack. */
export function gatherRuns(
  report: GameReport,
  recordings: readonly NamedRecording[],
  installed?: Content,
): { runs: Run[]; notes: string[] } {
  const notes: string[] = [];
  const runs: Run[] = [];
  // Of two copies of a run, the fuller is kept.
  const fullness = ({ recording }: NamedRecording): number =>
    recording.frames.length + (recording.study?.answers.flat().length ?? 0);
  for (const named of [...recordings].sort((a, b) => fullness(b) - fullness(a))) {
    const twin = runs.find(({ recording }) => isSameRun(recording, named.recording));
    if (twin) notes.push(`${named.file} is left out: it is the same run as ${twin.file}.`);
    else runs.push(toRun(report, named, checkAnswers(named, installed?.studies, notes), notes));
  }
  const simulated = runs.filter(({ recording }) => recording.simulated).length;
  if (simulated > 0)
    notes.unshift(`${simulated} of ${runs.length} runs are simulated: agents played them, not people.`);
  const placeOf = ({ recording }: Run): number => recording.study?.conditionIndex ?? Number.MAX_SAFE_INTEGER;
  runs.sort((a, b) => placeOf(a) - placeOf(b) || a.file.localeCompare(b.file, "en", { numeric: true }));
  assignConditions(report, runs, notes);
  return { runs, notes: [...notes, ...findVersions(runs), ...(report.doubtsAbout?.(runs) ?? [])] };
}

/** A simulated run's id follows from its level and profile, so a changed room gives another run with that id. */
function isSameRun(a: Recording, b: Recording): boolean {
  return a.id === b.id && (!a.simulated || JSON.stringify(a.tallies) === JSON.stringify(b.tallies));
}

function findVersions(runs: readonly Run[]): string[] {
  return [...groupBy(sampleRooms(runs), ({ chunk }) => chunk)].flatMap(([chunk, { length }]) =>
    length > 1 ? `The room ${chunk} was played in ${length} versions, which are kept apart.` : [],
  );
}

function toRun(
  report: GameReport,
  { file, recording }: NamedRecording,
  answers: Answers,
  notes: string[],
): Run {
  const { study, level, finished, tallies, simulated } = recording;
  const { levels, measures } = report.game;
  const stages = levels.stagesOf(level);
  const problems: Problem[] = [];
  const content = collecting(problems, () => loadContent(report.game, recording.files));
  const rooms = tallies.slice(0, finished).map(
    (tally, index): PlayedRoom => ({
      chunk: stages[index],
      roomNumber: index + 1,
      hash: content && report.hashOf?.(content, stages[index]),
      aiCovered: !simulated && measures.agentTicksIn(tally) > 0,
      figures: measures.measure([tally]),
      tally,
      talkSeconds: (recording.talkTicks[index] ?? []).map((ticks) => ticks / TICKS_PER_SECOND),
    }),
  );
  const completed = finished === stages.length;
  const covered = rooms.filter(({ aiCovered }) => aiCovered).length;
  const answered = study?.answers.filter((scores) => scores.length > 0) ?? [];
  if (!content)
    notes.push(
      `${file}: its rooms do not load in this version (${problems[0].message}), so they are not compared with agents.`,
    );
  if (!completed)
    notes.push(
      `${file}: only ${finished} of ${stages.length} rooms were finished, so it is left out of the conditions' figures.`,
    );
  if (covered > 0)
    notes.push(
      `${file}: the AI had a seat in ${covered} of its rooms. They are marked, and left out of the rooms' figures, but count in the level's.`,
    );
  if (study && !simulated && answered.length < study.answers.length)
    notes.push(
      `${file}: ${study.answers.length - answered.length} of ${study.answers.length} players did not answer the questions.`,
    );

  const figures = {
    ...measures.measure(tallies),
    ...Object.fromEntries(
      Object.entries(report.levelFigures ?? {}).map(([name, { of }]) => [name, of(rooms)]),
    ),
    ...Object.fromEntries(
      [...answersByMeasure({ file, recording }, answers)].map(([name, given]) => [name, meanScore(given)]),
    ),
  };
  const pair = study ? `${simulated ? "simulated " : ""}${study.id} ${study.pair}` : recording.id;
  return {
    file,
    recording,
    pair,
    // These two depend on the other runs, and `assignConditions` sets them.
    condition: "",
    players: "",
    answers,
    completed,
    figures,
    rooms,
    content,
  };
}

/** Each player who answered counts alike. */
function meanScore(answers: Answers): number | null {
  const scored = answers
    .map((scores) => scores.filter((score) => score !== null))
    .filter(({ length }) => length > 0);
  return scored.length > 0 ? mean(scored.map(mean)) : null;
}

export function sampleRooms(runs: readonly Run[]): RoomSample[] {
  const plays = runs.flatMap(({ rooms, content }) =>
    rooms.filter(({ aiCovered }) => !aiCovered).map((room) => ({ room, content })),
  );
  return [...groupBy(plays, ({ room }) => `${room.chunk} ${room.hash}`).values()]
    .map((same) => ({
      chunk: same[0].room.chunk,
      hash: same[0].room.hash,
      content: same[0].content,
      plays: same.map(({ room }) => room),
    }))
    .sort((a, b) => a.chunk.localeCompare(b.chunk));
}
