import { mean } from "simple-statistics";
import type { StageTally } from "../../ecs/definitions/game.ts";
import { compareConditions } from "./comparisons.ts";
import type { GameReport } from "./game-report.ts";
import { levelMeasuresOf } from "./game-report.ts";
import { groupBy } from "./grouping.ts";
import { sampleRooms } from "./observations.ts";
import type { RoomSample, Run } from "./run.ts";
import { cronbachAlpha, describe, pearson } from "./statistics.ts";
import { answersByMeasure, scoreMeasuresOf } from "./subscales.ts";

/** One observation to a row. Null is a missing value. */
export type Row = Record<string, string | number | boolean | null>;

const INTERVAL = ["ciLow", "ciHigh"] as const;

/** Every table's columns, so that one with no rows still has its heading. New ones go at the end. */
export function columnsOf(report: GameReport, runs: readonly Run[] = []): Record<TableName, string[]> {
  const { game, stageFigures = {}, playerFigures = {} } = report;
  return {
    levels: [
      "file",
      "pair",
      "condition",
      "position",
      "simulated",
      "profile",
      "completed",
      "rooms",
      "aiCoveredRooms",
      "devices",
      ...Object.keys(levelMeasuresOf(report, runs)),
    ],
    rooms: [
      "file",
      "pair",
      "condition",
      "roomNumber",
      "chunk",
      "hash",
      "aiCovered",
      ...Object.keys({ ...game.measures.metrics, ...stageFigures }),
    ],
    players: [
      "file",
      "pair",
      "condition",
      "roomNumber",
      "chunk",
      "seat",
      ...Object.keys(playerFigures),
      "talkSeconds",
    ],
    answers: ["file", "pair", "condition", "seat", "item", "score"],
    conditionSummary: ["condition", "measure", "n", "mean", "sd", "min", "max", ...INTERVAL],
    roomSummary: [
      "chunk",
      "hash",
      "measure",
      "n",
      "mean",
      "sd",
      "min",
      "max",
      "agents",
      ...INTERVAL,
      "players",
    ],
    reliability: [
      "condition",
      "respondents",
      "alpha",
      "note",
      ...(scoreMeasuresOf(runs).length > 1 ? ["measure"] : []),
    ],
    anova: [
      "measure",
      "pairs",
      "f",
      "df1",
      "df2",
      "p",
      "partialEtaSquared",
      "epsilon",
      "pCorrected",
      "note",
      "study",
      "conditions",
    ],
    comparisons: [
      "measure",
      "first",
      "second",
      "difference",
      "t",
      "df",
      "p",
      "pBonferroni",
      "note",
      ...INTERVAL,
      "study",
    ],
    correlations: ["measure", "rooms", "r", "p", "note", ...INTERVAL, "players"],
  };
}

type TableName =
  | "levels"
  | "rooms"
  | "players"
  | "answers"
  | "conditionSummary"
  | "roomSummary"
  | "reliability"
  | "anova"
  | "comparisons"
  | "correlations";

export type Tables = Record<TableName, Row[]>;

interface ComparedRoom extends RoomSample {
  /** Whose plays these are. */
  players: string;
  agents: Record<string, number | null> | undefined;
}

/** Every stage that one kind of players had to themselves, with the agents' figures for it. */
async function compareWithAgents({ agents }: GameReport, runs: readonly Run[]): Promise<ComparedRoom[]> {
  const samples = [...groupBy(runs, ({ players }) => players)].flatMap(([players, same]) =>
    sampleRooms(same).map((sample) => ({ ...sample, players })),
  );
  const figures = await agents?.measure(samples);
  return samples.map((sample, index) => ({ ...sample, agents: figures?.[index] as ComparedRoom["agents"] }));
}

export async function buildTables(
  report: GameReport,
  runs: readonly Run[],
  notes: string[],
): Promise<Tables> {
  const rooms = await compareWithAgents(report, runs);
  const [columns, measures] = [columnsOf(report, runs), Object.keys(levelMeasuresOf(report, runs))];
  const complete = runs.filter(({ completed }) => completed);
  const conditions = groupBy(complete, ({ condition }) => condition);
  const tables = {
    ...observationTables(report, runs),
    conditionSummary: [...conditions].flatMap(([condition, group]) =>
      measures.flatMap((measure) => {
        const values = group.flatMap(({ figures }) => figures[measure] ?? []);
        return values.length > 0 ? { condition, measure, ...describe(values) } : [];
      }),
    ),
    roomSummary: rooms.flatMap((room) => summarizeRoom(report, room)),
    reliability: [...conditions].flatMap(([condition, group]) =>
      scoreMeasuresOf(group).map((measure) => reliabilityOf(condition, measure, group)),
    ),
    ...compareConditions(complete, measures, notes),
    correlations: [...new Set(runs.map(({ players }) => players))].flatMap((players) =>
      correlate(report, players, rooms),
    ),
  };
  const inColumns = (name: keyof Tables): Row[] =>
    tables[name].map((row) =>
      Object.fromEntries(columns[name].map((column) => [column, (row as Row)[column] ?? null])),
    );
  return Object.fromEntries(
    Object.keys(columns).map((name) => [name, inColumns(name as keyof Tables)]),
  ) as Tables;
}

function observationTables(
  { game, stageFigures = {}, playerFigures = {} }: GameReport,
  runs: readonly Run[],
): Record<"levels" | "rooms" | "players" | "answers", object[]> {
  const seats = Array.from({ length: game.seats }, (_, seat) => seat);
  const figuresOf = (figures: typeof playerFigures, tally: StageTally, seat = 0): object =>
    Object.fromEntries(Object.entries(figures).map(([name, { of }]) => [name, of(tally, seat)]));
  const rooms = runs.flatMap(({ file, pair, condition, rooms }) =>
    rooms.map((room) => ({
      file,
      pair,
      condition,
      ...room,
      ...room.figures,
      ...figuresOf(stageFigures, room.tally),
    })),
  );
  return {
    levels: runs.map((run) => ({
      ...run,
      ...run.figures,
      position: run.recording.study?.position,
      simulated: run.recording.simulated !== undefined,
      profile: run.recording.simulated,
      rooms: run.rooms.length,
      aiCoveredRooms: run.rooms.filter(({ aiCovered }) => aiCovered).length,
      devices: seats
        .map((seat) => [...new Set(run.recording.seats.map(({ holders }) => holders[seat]))].join("/"))
        .join(" and "),
    })),
    rooms,
    players: rooms.flatMap((room) =>
      seats.map((seat) => ({
        ...room,
        ...figuresOf(playerFigures, room.tally, seat),
        seat: seat + 1,
        talkSeconds: room.talkSeconds[seat] ?? 0,
      })),
    ),
    answers: runs.flatMap((run) =>
      run.answers.flatMap((scores, seat) =>
        scores.map((score, item) => ({ ...run, seat: seat + 1, item: item + 1, score })),
      ),
    ),
  };
}

function correlate(report: GameReport, players: string, rooms: readonly ComparedRoom[]): object[] {
  return (report.agents?.correlated ?? []).map((measure) => {
    const known = rooms.filter((room) => room.players === players && room.agents?.[measure] != null);
    const optimal = known.map(({ agents }) => agents?.[measure] ?? 0);
    const recorded = known.map(({ plays }) => mean(plays.map(({ figures }) => figures[measure])));
    return { measure, players, rooms: known.length, ...pearson(optimal, recorded) };
  });
}

function summarizeRoom(report: GameReport, { chunk, hash, players, plays, agents }: ComparedRoom): object[] {
  const rows = Object.keys(report.game.measures.metrics).map((measure) => ({
    chunk,
    hash,
    players,
    measure,
    ...describe(plays.map(({ figures }) => figures[measure])),
    agents: agents?.[measure],
  }));
  const unrecorded = report.agents?.unrecorded ?? [];
  return [
    ...rows,
    ...unrecorded.map((measure) => ({ chunk, hash, players, measure, n: 0, agents: agents?.[measure] })),
  ];
}

function reliabilityOf(condition: string, measure: string, runs: readonly Run[]): object {
  const answers = runs
    .flatMap((run) => answersByMeasure(run, run.answers).get(measure) ?? [])
    .filter((scores): scores is number[] => scores.length > 0 && !scores.includes(null));
  const mixed = new Set(answers.map(({ length }) => length)).size > 1;
  return {
    condition,
    measure,
    respondents: answers.length,
    ...(mixed ? { note: "the runs have different numbers of items" } : cronbachAlpha(answers)),
  };
}
