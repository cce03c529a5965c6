import { mean } from "simple-statistics";
import type { Characterization } from "../../ecs/measurement/characterize.ts";
import { FIGURES, MEASUREMENTS } from "../../ecs/measurement/tally.ts";
import { TICKS_PER_SECOND } from "../../ecs/rules.ts";
import { groupBy, type RoomSample, type Run } from "./observations.ts";
import { cronbachAlpha, describe, pairedTest, pearson, repeatedMeasuresAnova } from "./statistics.ts";

/** One observation to a row. Null is a missing value. */
export type Row = Record<string, string | number | boolean | null>;

/** Every table's columns, so that one with no rows still has its heading. */
export const COLUMNS = {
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
    ...FIGURES,
    "meanRoomDegree",
    "score",
  ],
  rooms: ["file", "pair", "condition", "roomNumber", "chunk", "hash", "aiCovered", ...FIGURES, "openingTime"],
  players: [
    "file",
    "pair",
    "condition",
    "roomNumber",
    "chunk",
    "seat",
    "walked",
    "deeds",
    "caught",
    "workSeconds",
    "waitSeconds",
    "aiSeconds",
    "talkSeconds",
  ],
  answers: ["file", "pair", "condition", "seat", "item", "score"],
  conditionSummary: ["condition", "measure", "n", "mean", "sd", "min", "max"],
  roomSummary: ["chunk", "hash", "measure", "n", "mean", "sd", "min", "max", "agents"],
  reliability: ["condition", "respondents", "alpha", "note"],
  anova: ["measure", "pairs", "f", "df1", "df2", "p", "partialEtaSquared", "epsilon", "pCorrected", "note"],
  comparisons: ["measure", "first", "second", "difference", "t", "df", "p", "pBonferroni", "note"],
  correlations: ["measure", "rooms", "r", "p", "note"],
} as const;

export type Tables = Record<keyof typeof COLUMNS, Row[]>;

export const LEVEL_MEASURES = [...FIGURES, "meanRoomDegree", "score"] as const;

export interface ComparedRoom extends RoomSample {
  agents: Characterization | undefined;
}

export function buildTables(runs: readonly Run[], rooms: readonly ComparedRoom[], notes: string[]): Tables {
  const complete = runs.filter(({ completed }) => completed);
  const conditions = groupBy(complete, ({ condition }) => condition);
  const tables = {
    ...observationTables(runs),
    conditionSummary: [...conditions].flatMap(([condition, group]) =>
      LEVEL_MEASURES.flatMap((measure) => {
        const values = group.flatMap(({ figures }) => figures[measure] ?? []);
        return values.length > 0 ? { condition, measure, ...describe(values) } : [];
      }),
    ),
    roomSummary: rooms.flatMap(summarizeRoom),
    reliability: [...conditions].map(([condition, group]) => reliabilityOf(condition, group)),
    ...compareConditions(complete, notes),
    correlations: MEASUREMENTS.map((measure) => {
      const known = rooms.filter(({ agents }) => agents?.[measure] != null);
      const people = known.map(({ plays }) => mean(plays.map(({ figures }) => figures[measure])));
      return {
        measure,
        rooms: known.length,
        ...pearson(
          known.map(({ agents }) => agents?.[measure] ?? 0),
          people,
        ),
      };
    }),
  };
  const inColumns = (name: keyof Tables): Row[] =>
    tables[name].map((row) =>
      Object.fromEntries(COLUMNS[name].map((column) => [column, (row as Row)[column] ?? null])),
    );
  return Object.fromEntries(
    Object.keys(COLUMNS).map((name) => [name, inColumns(name as keyof Tables)]),
  ) as Tables;
}

function observationTables(
  runs: readonly Run[],
): Record<"levels" | "rooms" | "players" | "answers", object[]> {
  const rooms = runs.flatMap(({ file, pair, condition, rooms }) =>
    rooms.map((room) => ({ file, pair, condition, ...room, ...room.figures })),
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
      devices: [0, 1]
        .map((seat) => [...new Set(run.recording.seats.map(({ holders }) => holders[seat]))].join("/"))
        .join(" and "),
    })),
    rooms,
    players: rooms.flatMap((room) =>
      room.tally.players.map((player, seat) => ({
        ...room,
        ...player,
        seat: seat + 1,
        workSeconds: player.workTicks / TICKS_PER_SECOND,
        waitSeconds: player.waitTicks / TICKS_PER_SECOND,
        aiSeconds: player.agentTicks / TICKS_PER_SECOND,
        talkSeconds: room.talkSeconds[seat],
      })),
    ),
    answers: runs.flatMap((run) =>
      (run.recording.study?.answers ?? []).flatMap((scores, seat) =>
        scores.map((score, item) => ({ ...run, seat: seat + 1, item: item + 1, score })),
      ),
    ),
  };
}

function summarizeRoom({ chunk, hash, plays, agents }: ComparedRoom): object[] {
  const rows = FIGURES.map((measure) => ({
    chunk,
    hash,
    measure,
    ...describe(plays.map(({ figures }) => figures[measure])),
    agents: agents?.[measure],
  }));
  // Nobody plays unaided, so only the agents have a speed-up.
  return [...rows, { chunk, hash, measure: "speedup", n: 0, agents: agents?.speedup }];
}

function reliabilityOf(condition: string, runs: readonly Run[]): object {
  const answers = runs.flatMap(
    ({ recording }) => recording.study?.answers.filter((scores) => scores.length > 0) ?? [],
  );
  const mixed = new Set(answers.map(({ length }) => length)).size > 1;
  return {
    condition,
    respondents: answers.length,
    ...(mixed ? { note: "the runs have different numbers of items" } : cronbachAlpha(answers)),
  };
}

/** The pair is the unit, since two partners are not independent. Only pairs with every condition count. */
function compareConditions(runs: readonly Run[], notes: string[]): Record<"anova" | "comparisons", object[]> {
  const inStudy = runs.filter(({ recording }) => recording.study);
  if (inStudy.length < runs.length)
    notes.push(
      `${runs.length - inStudy.length} runs belong to no study, so they are described but not compared.`,
    );
  const conditions = [...new Set(inStudy.map(({ condition }) => condition))];
  const pairs = [...groupBy(inStudy, ({ pair }) => pair)].flatMap(([pair, played]) => {
    const byCondition = conditions.map((condition) => played.filter((run) => run.condition === condition));
    const missing = conditions.filter((_, index) => byCondition[index].length === 0);
    const repeated = byCondition.filter(({ length }) => length > 1).flat();
    if (missing.length > 0)
      notes.push(
        `Pair ${pair} is left out of the comparisons: it has no finished run of ${missing.join(", ")}.`,
      );
    if (repeated.length > 0)
      notes.push(
        `Pair ${pair} is left out of the comparisons: it played a condition twice (${repeated.map(({ file }) => file).join(", ")}).`,
      );
    return missing.length + repeated.length === 0 ? [byCondition.flat()] : [];
  });
  const contrasts = conditions.flatMap((_, a) => conditions.flatMap((_, b) => (a < b ? [[a, b]] : [])));
  const results = LEVEL_MEASURES.map((measure) => {
    const scores = pairs
      .map((row) => row.flatMap(({ figures }) => figures[measure] ?? []))
      .filter((row) => row.length === conditions.length);
    const column = (index: number): number[] => scores.map((row) => row[index]);
    return {
      anova: { measure, pairs: scores.length, ...repeatedMeasuresAnova(scores) },
      comparisons: contrasts.map(([a, b]) => ({
        measure,
        first: conditions[a],
        second: conditions[b],
        ...pairedTest(column(a), column(b), contrasts.length),
      })),
    };
  });
  return {
    anova: results.map(({ anova }) => anova),
    comparisons: results.flatMap(({ comparisons }) => comparisons),
  };
}
