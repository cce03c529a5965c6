import { TICKS_PER_SECOND } from "../../../../ecs/core/rules.ts";
import { sumTallies } from "../../../../ecs/games/course/measurement/tally.ts";
import type { CourseLevel } from "../../../../ecs/games/course/open-level.ts";
import type { Preset } from "../../../../ecs/games/course/synthesis/definitions.ts";
import type { Measure } from "../../../../ecs/games/course/synthesis/measures.ts";
import { formatClock } from "../../../menus/format.ts";
import type { Results } from "../../../menus/game-menus.ts";
import type { Button, Panel } from "../../../menus/panel.ts";
import type { Session } from "../../../net/session.ts";
import { levelLink } from "../../../page/level-link.ts";
import { dailyLevel } from "./choices.ts";
import { bestMoment, favoursOf, scoreOf } from "./highlights.ts";
import { measurementsPanel } from "./measurements-panel.ts";

interface CourseResults extends Results {
  presets: readonly Preset[];
}

export function resultsPanel(results: CourseResults): Panel {
  const { session, presets, previousBest, showsDetails, showDetails, exit } = results;
  const { world, seat, partner } = session;
  const { Placement, Tally } = world.components;
  const level = session.level as CourseLevel;
  const rooms = world.rooms.map((room, index) => ({
    title: Placement.get(room).chunk.title,
    tally: Tally.get(room),
    par: level.pars?.[index] ?? undefined,
  }));
  const { players, ticks } = sumTallies(rooms.map(({ tally }) => tally));
  const names = players.map(({ agentTicks }, index) =>
    index === seat ? "You" : agentTicks > ticks / 2 ? "AI partner" : partner.name || "Partner",
  );
  if (showsDetails)
    return measurementsPanel(session, names, {
      label: "Back",
      primary: true,
      press: () => showDetails(false),
    });

  const { score, note } = scoreOf(rooms);
  return {
    title: "You both made it",
    blocks: [
      score,
      { kind: "text", text: `${note} ${describeTime(ticks / TICKS_PER_SECOND, previousBest)}` },
      {
        kind: "cards",
        cards: [
          { heading: "Best moment", lines: bestMoment(rooms) },
          ...names.map((heading, index) => ({ heading, lines: favoursOf(rooms, index) })),
        ],
      },
      {
        kind: "buttons",
        buttons: [
          ...nextLevels(session, presets),
          { label: "Measurements", press: () => showDetails(true) },
          exit,
        ],
      },
      {
        kind: "link",
        label: "A link to this level",
        link: results.pageUrl + levelLink(world.game.id, level),
      },
    ],
  };
}

function describeTime(seconds: number, best: number | undefined): string {
  if (best === undefined) return "Now you have a time to beat.";
  const margin = `${Math.abs(best - seconds).toFixed(1)} s`;
  return seconds < best
    ? `A new best time, by ${margin}!`
    : `${margin} behind your best of ${formatClock(best)}.`;
}

/** Means of different measures cannot be compared, so the next step up is one of the same measure. */
function stepUpFrom(current: Preset, presets: readonly Preset[]): Preset | undefined {
  const measureOf = ({ measure = "degree" }: Preset): Measure => measure;
  return presets
    .filter((preset) => measureOf(preset) === measureOf(current) && preset.mean > current.mean)
    .sort((a, b) => a.mean - b.mean)[0];
}

function nextLevels(session: Session, presets: readonly Preset[]): Button[] {
  const current = presets.find(({ id }) => id === session.level.preset);
  const more = current && stepUpFrom(current, presets);
  const button = (label: string, wish?: Parameters<Session["playAgain"]>[0]): Button => ({
    label,
    press: () => session.playAgain(wish),
  });
  const [first, ...rest] = [
    ...(more ? [button("Again with more teamwork", { preset: more.id })] : []),
    button("A new level", { preset: current?.id ?? dailyLevel().preset }),
    button("Same level"),
    button("Daily level", dailyLevel()),
  ];
  return [{ ...first, primary: true }, ...rest];
}
