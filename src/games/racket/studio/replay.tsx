import type { JSX } from "preact";
import { clamp } from "../../../../ecs/core/math.ts";
import { SECONDS_PER_TICK } from "../../../../ecs/core/rules.ts";
import type { Court } from "../../../../ecs/games/racket/court.ts";
import type { RacketFrame } from "../../../../ecs/games/racket/frames.ts";
import type { RacketLevel } from "../../../../ecs/games/racket/level.ts";
import type { DrillTally } from "../../../../ecs/games/racket/tally.ts";
import type { Moment } from "../../../../ecs/measurement/recording.ts";
import { formatClock } from "../../../menus/format.ts";
import type { ReplayProps } from "../../../page/game-page.ts";
import { Problem } from "../../../studio/controls.tsx";
import { SEAT_INKS } from "../../../studio/plan.ts";
import { usePlayhead } from "../../../studio/playhead.tsx";
import { markedSpot, OUTCOME_COLORS } from "../outcomes.ts";
import { onPlan, TablePlan } from "../table-plan.tsx";

/** A recorded drill from above. */
export function Replay({ recording, content, children }: ReplayProps): JSX.Element {
  const frames = recording.frames as unknown as (Moment & RacketFrame)[];
  const { index, controls } = usePlayhead(frames);
  const named = (recording.level as RacketLevel).court;
  const court = typeof named === "string" ? (content.courts.get(named) as Court | undefined) : named;
  if (!court) return <Problem text="This recording does not have its court in it." />;
  const { tick, stage, players, racket, balls, counted } = frames[index];
  const ended = (recording.tallies as DrillTally[])[stage]?.balls.slice(0, counted) ?? [];
  const [side, far, near] = [court.table.width, 0.6 * court.table.length, -1.3 * court.stance];
  const dot = ([x, y]: readonly number[], radius: number, fill: string): JSX.Element => {
    const [cx, cy] = onPlan(court, [clamp(x, -side, side), clamp(y, near, far)]);
    return <circle cx={cx} cy={cy} r={radius} fill={fill} stroke="#26232e" />;
  };
  const metres = (place: readonly number[]): number[] => place.map((hundredths) => hundredths / 100);
  return (
    <div class="playback">
      <TablePlan court={court} label="The drill from above" from={[-side, far]} to={[side, near]}>
        {ended.map((ball) => dot(markedSpot(ball), 7, OUTCOME_COLORS[ball.outcome]))}
        {players.map((place) => dot(metres(place), 36, SEAT_INKS[0]))}
        {racket && dot(metres(racket), 18, court.racket.color)}
        {balls.map((place) => dot(metres(place), 9, "#ffffff"))}
      </TablePlan>
      <small>
        White: balls in play. Green: where returns landed. Red: where mistakes ended. Yellow: where the lost
        shots bounced.
      </small>
      <div class="row">{controls}</div>
      <output>{`${formatClock(tick * SECONDS_PER_TICK)}. Returned: ${ended.filter(({ outcome }) => outcome === "returned").length} of ${ended.length}.`}</output>
      {children(frames[index])}
    </div>
  );
}
