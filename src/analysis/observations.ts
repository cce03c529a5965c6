import { mean } from "simple-statistics";
import { fingerprint } from "../../ecs/content/fingerprint.ts";
import { type Content, loadContent } from "../../ecs/content/load-content.ts";
import { collecting, type Problem } from "../../ecs/content/problems.ts";
import type { Recording } from "../../ecs/measurement/recording.ts";
import { type Measurements, sumTallies, type Tally, toMeasurements } from "../../ecs/measurement/tally.ts";
import { TICKS_PER_SECOND } from "../../ecs/rules.ts";

export interface NamedRecording {
  file: string;
  recording: Recording;
}

/** One recorded level. */
export interface Run extends NamedRecording {
  /** A study's pair. Outside a study, each recording is a pair of its own. */
  pair: string;
  condition: string;
  completed: boolean;
  figures: Measurements & { meanRoomDegree: number | null; score: number | null };
  rooms: PlayedRoom[];
  /** The rooms as they were played; missing if this version cannot load them. */
  content: Content | undefined;
}

/** A room that was finished. */
export interface PlayedRoom {
  chunk: string;
  roomNumber: number;
  /** Tells apart different versions of a room with one id. */
  hash: string | undefined;
  /** The AI stood in for a person, so it says nothing about people. */
  aiCovered: boolean;
  figures: Measurements;
  openingTime: number;
  tally: Tally;
  talkSeconds: number[];
}

/** Turns recordings into runs, and names everything that it leaves out or doubts. */
export function gatherRuns(recordings: readonly NamedRecording[]): { runs: Run[]; notes: string[] } {
  const notes: string[] = [];
  const runs: Run[] = [];
  // Of two copies of a run, the fuller is kept.
  const fullness = ({ recording }: NamedRecording): number =>
    recording.frames.length + (recording.study?.answers.flat().length ?? 0);
  for (const named of recordings.toSorted((a, b) => fullness(b) - fullness(a))) {
    const twin = runs.find(({ recording }) => recording.id === named.recording.id);
    if (twin) notes.push(`${named.file} is left out: it is the same run as ${twin.file}.`);
    else runs.push(toRun(named, notes));
  }
  const simulated = runs.filter(({ recording }) => recording.simulated).length;
  if (simulated > 0)
    notes.unshift(`${simulated} of ${runs.length} runs are simulated: agents played them, not people.`);
  const placeOf = ({ recording }: Run): number => recording.study?.conditionIndex ?? Number.MAX_SAFE_INTEGER;
  runs.sort((a, b) => placeOf(a) - placeOf(b) || a.file.localeCompare(b.file, "en", { numeric: true }));
  return { runs, notes: [...notes, ...findMixtures(runs)] };
}

/** Names what is pooled though it may not be alike, as when a study was edited after its pilot. */
function findMixtures(runs: readonly Run[]): string[] {
  const mixture = (what: string, among: readonly Run[], kindOf: (run: Run) => string): string[] => {
    const kinds = [...groupBy(among, kindOf)].map(
      ([kind, same]) => `${kind} (${same.length}, such as ${same[0].file})`,
    );
    return kinds.length > 1 ? [`${what} are pooled, though they differ: ${kinds.join("; ")}.`] : [];
  };
  const conditions = groupBy(
    runs.filter(({ recording }) => recording.study),
    ({ condition }) => condition,
  );
  const versions = groupBy(sampleRooms(runs), ({ chunk }) => chunk);
  return [
    ...mixture("The players", runs, ({ recording }) => recording.simulated ?? "people"),
    ...[...conditions].flatMap(([condition, same]) =>
      mixture(
        `The levels of ${condition}`,
        same,
        ({ recording: { level } }) => level.preset ?? level.rooms.join(", "),
      ),
    ),
    ...[...versions].flatMap(([chunk, { length }]) =>
      length > 1 ? `The room ${chunk} was played in ${length} versions, which the levels' figures pool.` : [],
    ),
  ];
}

function toRun({ file, recording }: NamedRecording, notes: string[]): Run {
  const { study, level, finished, tallies, simulated } = recording;
  const problems: Problem[] = [];
  const content = collecting(problems, () => loadContent(recording.files));
  const rooms = tallies.slice(0, finished).map((tally, index): PlayedRoom => {
    const chunk = content?.chunks.get(level.rooms[index]);
    return {
      chunk: level.rooms[index],
      roomNumber: index + 1,
      hash: content && chunk && fingerprint(content, chunk),
      aiCovered: !simulated && tally.players.some(({ agentTicks }) => agentTicks > 0),
      figures: toMeasurements(tally),
      openingTime: tally.shutTicks / TICKS_PER_SECOND,
      tally,
      talkSeconds: (recording.talkTicks[index] ?? [0, 0]).map((ticks) => ticks / TICKS_PER_SECOND),
    };
  });
  const completed = finished === level.rooms.length;
  const covered = rooms.filter(({ aiCovered }) => aiCovered).length;
  const answered = study?.answers.filter((scores) => scores.length > 0) ?? [];
  if (!content)
    notes.push(
      `${file}: its rooms do not load in this version (${problems[0].message}), so they are not compared with agents.`,
    );
  if (!completed)
    notes.push(
      `${file}: only ${finished} of ${level.rooms.length} rooms were finished, so it is left out of the conditions' figures.`,
    );
  if (covered > 0)
    notes.push(
      `${file}: the AI had a seat in ${covered} of its rooms. They are marked, and left out of the rooms' figures, but count in the level's.`,
    );
  if (study && !simulated && answered.length < 2)
    notes.push(`${file}: ${2 - answered.length} of 2 players did not answer the questions.`);

  const figures = {
    ...toMeasurements(sumTallies(tallies)),
    meanRoomDegree: rooms.length > 0 ? mean(rooms.map((room) => room.figures.degree)) : null,
    score: answered.length > 0 ? mean(answered.map(mean)) : null,
  };
  const pair = study ? `${simulated ? "simulated " : ""}${study.id} ${study.pair}` : recording.id;
  return {
    file,
    recording,
    pair,
    condition: study?.condition ?? level.preset ?? "custom",
    completed,
    figures,
    rooms,
    content,
  };
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Every play of one version of one room in which nobody was covered for. */
export interface RoomSample {
  chunk: string;
  hash: string | undefined;
  content: Content | undefined;
  plays: PlayedRoom[];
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
