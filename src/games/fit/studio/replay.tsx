import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { InputError } from "../../../../ecs/content/problems.ts";
import type { Point } from "../../../../ecs/core/math.ts";
import { SECONDS_PER_TICK } from "../../../../ecs/core/rules.ts";
import type { FitFrame } from "../../../../ecs/games/fit/frames.ts";
import { type FitLevel, siteOf } from "../../../../ecs/games/fit/level.ts";
import { clearanceAt } from "../../../../ecs/games/fit/spaces/clearance.ts";
import { toPlace } from "../../../../ecs/games/fit/spaces/space-file.ts";
import type { Survey } from "../../../../ecs/games/fit/synthesis/survey.ts";
import type { Moment } from "../../../../ecs/measurement/recording.ts";
import { formatClock } from "../../../menus/format.ts";
import type { ReplayProps } from "../../../page/game-page.ts";
import { Problem } from "../../../studio/controls.tsx";
import { SEAT_INKS } from "../../../studio/plan.ts";
import { usePlayhead } from "../../../studio/playhead.tsx";
import { PLAN_COLORS } from "../plan-colors.ts";
import { Ground, KEY, LETTERS, Mark, pathOf } from "../plan-layers.tsx";
import { frameOf, PlanSheet } from "./plan-sheet.tsx";

type Frame = Moment & FitFrame;

/** A recorded walk from above. */
export function Replay({ recording, content, children }: ReplayProps): JSX.Element {
  const survey = useMemo(() => {
    try {
      return siteOf(content, recording.level as FitLevel).survey;
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }, [recording, content]);
  if (survey instanceof InputError) return <Problem text={survey.message} />;
  return (
    <Walk survey={survey} frames={recording.frames as unknown as Frame[]}>
      {children}
    </Walk>
  );
}

function pointOf([x, , z]: readonly number[]): Point {
  return { x: x / 100, z: z / 100 };
}

function Walk({
  survey,
  frames,
  children,
}: { survey: Survey; frames: Frame[] } & Pick<ReplayProps, "children">): JSX.Element {
  const { index, controls } = usePlayhead(frames);
  const { tick, players, treasure, robots } = frames[index];
  const { space, alignment } = survey;
  const sheet = frameOf(space.file, alignment, 0);
  const starts = frames.flatMap(({ layout }, at) => (layout && at <= index ? at : []));
  const start = starts.at(-1) ?? 0;
  const drawing = frames[start].layout;
  const trail = frames
    .slice(start, index + 1)
    .flatMap((frame) => frame.players.map((pose) => toPlace(pointOf(pose))));
  const nearest = players.map(
    (pose) => `${clearanceAt(space, pointOf(pose)).toFixed(2)} m from a real thing.`,
  );
  return (
    <div class="playback">
      <PlanSheet sheet={sheet} label="The walk from above">
        {drawing && <Ground sheet={sheet} space={space.file} drawing={drawing} />}
        <path d={pathOf(sheet, trail)} fill="none" stroke={SEAT_INKS[0]} stroke-width={0.2 * sheet.unit} />
        {[...treasure, ...robots.map(({ at }) => ({ kind: "robot" as const, at }))].map(({ kind, at }) => (
          <Mark sheet={sheet} at={pointOf(at)} text={LETTERS[kind]} fill={PLAN_COLORS.item} />
        ))}
        {players.map((pose) => (
          <Mark sheet={sheet} at={pointOf(pose)} text="" fill={SEAT_INKS[0]} />
        ))}
      </PlanSheet>
      <small>{KEY.replace("S: start. ", "")}</small>
      <div class="row">{controls}</div>
      <output>{`${formatClock(tick * SECONDS_PER_TICK)}. Round ${starts.length}. ${nearest.join(" ")}`}</output>
      {children(frames[index])}
    </div>
  );
}
