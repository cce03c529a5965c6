import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { TICKS_PER_SECOND } from "../../ecs/core/rules.ts";
import type { Moment } from "../../ecs/measurement/recording.ts";
import type { RoomFrame } from "../../ecs/measurement/trace.ts";
import { Button } from "./controls.tsx";
import { drawHeat, drawPlan, drawPlayers, type Pen, type Plan } from "./plan.ts";
import { PlanCanvas } from "./plan-canvas.tsx";
import { usePlayhead } from "./playhead.tsx";

interface Props<F extends Moment & RoomFrame> {
  frames: readonly F[];
  planOf(frame: F): Plan;
  /** The figure that is shown beside the time, such as "degree 0.50". */
  figureOf(frame: F): string;
  /** Whatever else there is to show about a moment. */
  children(frame: F): ComponentChildren;
}

/** Plays a room's frames from above, with pause, scrub and speed. */
export function Playback<F extends Moment & RoomFrame>({
  frames,
  planOf,
  figureOf,
  children,
}: Props<F>): JSX.Element {
  const playhead = usePlayhead(frames);
  const [heat, setHeat] = useState(false);
  const frame = frames[playhead.index];
  const inRoom = frames.filter(({ stage }) => stage === frame.stage);
  const draw = (pen: Pen): void => {
    drawPlan(pen, planOf(frame), frame);
    if (heat) drawHeat(pen, inRoom);
    drawPlayers(
      pen,
      inRoom.filter((each) => each.tick <= frame.tick),
    );
  };
  return (
    <div class="playback">
      <PlanCanvas plan={planOf(frame)} label="The run from above" scale={36} draw={draw} />
      <div class="row">
        {playhead.controls}
        <Button onClick={() => setHeat(!heat)} pressed={heat}>
          Heat map
        </Button>
        <output>
          {(frame.tick / TICKS_PER_SECOND).toFixed(1)} s, {figureOf(frame)}
        </output>
      </div>
      {heat && <small>The deeper the purple, the longer the players spent there.</small>}
      {children(frame)}
    </div>
  );
}
