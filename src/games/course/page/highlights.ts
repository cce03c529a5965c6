import { TICKS_PER_SECOND } from "../../../../ecs/core/rules.ts";
import { createFavours } from "../../../../ecs/games/course/measurement/favours.ts";
import { type Favours, sumTallies, type Tally } from "../../../../ecs/games/course/measurement/tally.ts";
import { formatClock } from "../../../menus/format.ts";
import type { Block } from "../../../menus/panel.ts";

// What a pair is told of its run. It all comes from the host's tallies and pars, so both are told the same.

export interface PlayedRoom {
  title: string;
  tally: Tally;
  /** Seconds. */
  par: number | undefined;
}

/** For each star, the most times par that earns it. */
const STARS = [Number.POSITIVE_INFINITY, 1.5, 1];

const FAVOURS: Record<keyof Favours, string> = {
  lured: "Drew enemies off",
  operated: "Kept a way open",
  hauled: "Heaved and hauled",
  carried: "Carried things",
};

const MOST_FAVOURS = 2;

/** Whole, as the clock shows them, so that a time that reads the same as par has made par. */
function secondsIn(rooms: readonly PlayedRoom[]): number {
  return Math.floor(rooms.reduce((sum, { tally }) => sum + tally.ticks, 0) / TICKS_PER_SECOND);
}

/** With a space that no line breaks at. */
function formatSpan(seconds: number): string {
  return seconds < 60 ? `${Math.floor(seconds)}\u00a0s` : formatClock(seconds);
}

function againstPar(seconds: number, par: number): string {
  if (seconds === par) return "right on par";
  return `${formatSpan(Math.abs(par - seconds))} ${seconds < par ? "under" : "over"} par`;
}

/** Rooms that have no par count towards the time, and not towards the stars. */
export function scoreOf(rooms: readonly PlayedRoom[]): { score: Block; note: string } {
  const clock = formatClock(secondsIn(rooms));
  const rated = rooms.filter(({ par }) => par !== undefined);
  if (rated.length === 0)
    return { score: { kind: "score", text: clock }, note: "No par: agents have not timed these rooms." };
  const seconds = secondsIn(rated);
  const par = rated.reduce((sum, room) => sum + (room.par ?? 0), 0);
  const earned = STARS.filter((times) => seconds <= times * par).length;
  const scope =
    rated.length < rooms.length ? `, for the ${rated.length} of ${rooms.length} rooms with one` : "";
  const next = earned < STARS.length ? ` Next star at ${formatClock(STARS[earned] * par)}.` : "";
  return {
    score: {
      kind: "score",
      text: `${clock}, ${againstPar(seconds, par)}`,
      stars: { earned, of: STARS.length },
    },
    note: `Par is ${formatClock(par)}${scope}.${earned < STARS.length - 1 ? next : ""}`,
  };
}

/** Ticks of work by whoever did less. A deed counts as a second. */
function sharedEffort({ tally }: PlayedRoom): number {
  return Math.min(...tally.players.map(({ workTicks, deeds }) => workTicks + deeds * TICKS_PER_SECOND));
}

/** Of the rooms in which both had a hand, the quickest for its par; with no par, the one with most work shared. */
export function bestMoment(rooms: readonly PlayedRoom[]): string[] {
  const shared = rooms.filter((room) => sharedEffort(room) > 0);
  const pace = ({ tally, par }: PlayedRoom): number => (par ? tally.ticks / par : Number.MAX_VALUE);
  const [best] = [...(shared.length > 0 ? shared : rooms)].sort(
    (a, b) => pace(a) - pace(b) || sharedEffort(b) - sharedEffort(a),
  );
  const seconds = secondsIn([best]);
  const boast = best.par !== undefined && seconds <= best.par ? `, ${againstPar(seconds, best.par)}` : "";
  return [best.title, `${shared.length > 0 ? "Together" : "Through"} in ${formatSpan(seconds)}${boast}`];
}

/** The most that one seat did for the other, in a line or two. */
export function favoursOf(rooms: readonly PlayedRoom[], seat: number): string[] {
  const { deeds, waitTicks } = sumTallies(rooms.map(({ tally }) => tally)).players[seat];
  const kinds = Object.keys(createFavours()) as (keyof Favours)[];
  const spans = kinds
    .map((kind) => ({
      label: FAVOURS[kind],
      ticks: rooms.reduce((sum, { tally }) => sum + (tally.favours?.[seat][kind] ?? 0), 0),
    }))
    .filter(({ ticks }) => ticks >= TICKS_PER_SECOND)
    .sort((a, b) => b.ticks - a.ticks);
  const lines = [
    ...spans.map(({ label, ticks }) => `${label} for ${formatSpan(ticks / TICKS_PER_SECOND)}`),
    ...(deeds > 0 ? [`Lent a hand ${deeds === 1 ? "once" : `${deeds} times`}`] : []),
    ...(waitTicks >= TICKS_PER_SECOND ? [`Waited up for ${formatSpan(waitTicks / TICKS_PER_SECOND)}`] : []),
  ];
  return lines.length > 0 ? lines.slice(0, MOST_FAVOURS) : ["Came along for the company"];
}
