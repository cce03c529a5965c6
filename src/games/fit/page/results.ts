import type { GameContent } from "../../../../ecs/definitions/game.ts";
import type { FitLevel, FitPreset } from "../../../../ecs/games/fit/level.ts";
import { levelOfPreset } from "../../../../ecs/games/fit/open-level.ts";
import { playAreaOf } from "../../../../ecs/games/fit/play-area.ts";
import { measure } from "../../../../ecs/games/fit/tally.ts";
import { formatClock } from "../../../menus/format.ts";
import type { Results } from "../../../menus/game-menus.ts";
import type { Button, Panel } from "../../../menus/panel.ts";
import { freshSeed } from "../../../page/level-link.ts";

/** No star is for speed, which would have people hurry among furniture that they cannot see. */
export function resultsPanel(results: Results): Panel {
  const { level, tallies } = playAreaOf(results.session.world);
  const figures = measure(tallies);
  const shoots = level.play === "robots";
  const hits = tallies.reduce((sum, tally) => sum + tally.hits, 0);
  const feats: [feat: string, isEarned: boolean][] = [
    ["Kept clear of real things", figures.inMarginTime === 0],
    ...(shoots
      ? ([
          ["Never zapped", figures.zapped === 0],
          ["Half the shots hit", 2 * hits >= figures.shots],
        ] as [string, boolean][])
      : []),
  ];
  const rows = tallies.map((tally, index) => {
    const { completionTime, travelDistance, zapped } = measure([tally]);
    const row = [`${index + 1}`, formatClock(completionTime), `${travelDistance.toFixed(0)} m`];
    return shoots ? [...row, `${tally.hits} of ${tally.shots}`, `${zapped}`] : row;
  });
  return {
    title: shoots ? "No robots are left" : "The treasure is yours",
    blocks: [
      {
        kind: "score",
        text: formatClock(figures.completionTime),
        stars: { earned: 1 + feats.filter(([, isEarned]) => isEarned).length, of: 1 + feats.length },
      },
      { kind: "facts", facts: feats.map(([feat, isEarned]) => [feat, isEarned ? "Yes" : "No"]) },
      { kind: "table", rows: [["Round", "Time", "Walked", ...(shoots ? ["Hits", "Zapped"] : [])], ...rows] },
      { kind: "buttons", buttons: [...nextLevels(level, results), results.exit] },
    ],
  };
}

/** In the same space. */
function nextLevels(level: FitLevel, { session, presets, play }: Results): Button[] {
  const again = { ...level, drawing: undefined, standing: undefined };
  const buttons: Button[] = [
    { label: "New layouts", primary: true, press: () => play({ ...again, seed: freshSeed() }) },
  ];
  const other = (presets as FitPreset[]).find(({ id, play }) => id === play && play !== level.play);
  if (!other) return buttons;
  const switchGames = (): void => {
    const usual = levelOfPreset(session.world.content as GameContent, {
      preset: other.id,
      seed: freshSeed(),
    });
    // A link names a preset's own space, and spells out any other.
    const next: FitLevel = { ...usual, space: level.space, preset: level.preset && other.id };
    play(next);
  };
  return [...buttons, { label: other.title, press: switchGames }];
}
