import type { JSX } from "preact";
import "./fire-studio.css";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { InputError } from "../../../../ecs/content/problems.ts";
import { SECONDS_PER_TICK, toTicks } from "../../../../ecs/core/rules.ts";
import { reachOf } from "../../../../ecs/games/fire/flames/flames.ts";
import { type FireLevel, surveyLevel } from "../../../../ecs/games/fire/level.ts";
import { thicknessAt } from "../../../../ecs/games/fire/smoke.ts";
import type { Fire, Site } from "../../../../ecs/games/fire/synthesis/site.ts";
import type { DrillTally } from "../../../../ecs/games/fire/tally.ts";
import { formatClock } from "../../../menus/format.ts";
import type { ReplayProps } from "../../../page/game-page.ts";
import { Problem } from "../../../studio/controls.tsx";
import { SEAT_INKS } from "../../../studio/plan.ts";
import { usePlayhead } from "../../../studio/playhead.tsx";
import { pathOfSmoke } from "../plan-layers.tsx";
import { aspectOf, PlanPainter } from "../plan-painter.ts";
import { COLORS } from "../plan-paths.ts";
import { commandsIn, occupantsAt, pointOf, type RecordedFrame, type Said } from "./moments.ts";
import { PlanKey } from "./plan-key.tsx";

/** Pixels along the canvas's longer side. */
const SIZE = 1400;

/** Ticks for which a command shows on the plan, and for which a trail stays bold. */
const SPEECH = toTicks(2.5);
const FRESH_TRAIL = toTicks(15);

const COMMANDS_LISTED = 5;

const WAITING = "#6b4fa8";
const PUT_OUT = "#8b8580";

const KEY = {
  "Player 1": SEAT_INKS[0],
  "Player 2": SEAT_INKS[1],
  Waiting: WAITING,
  "Being led": COLORS.route,
  Flames: COLORS.fire,
  "Put out": PUT_OUT,
  Smoke: "#c4c5c9",
  Exit: COLORS.exit,
};

/** What is the same at every moment. */
interface Run {
  site: Site;
  fires: Fire[];
  smoke: Path2D;
  frames: RecordedFrame[];
  rescues: DrillTally["rescues"];
  commands: Said[];
}

/** A recorded drill from above. */
export function Replay({ recording, content, children }: ReplayProps): JSX.Element {
  const run = useMemo(() => {
    try {
      return runOf({ recording, content });
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }, [recording, content]);
  return run instanceof InputError ? <Problem text={run.message} /> : <RunView run={run}>{children}</RunView>;
}

function runOf({ recording, content }: Omit<ReplayProps, "children">): Run {
  const level = recording.level as FireLevel;
  const frames = recording.frames as unknown as RecordedFrame[];
  const { site, fires } = surveyLevel(content, level);
  const smoke = new Path2D(pathOfSmoke(site, level.fires));
  const rescues = (recording.tallies as DrillTally[])[0]?.rescues ?? [];
  return { site, fires, smoke, frames, rescues, commands: commandsIn(frames) };
}

function RunView({ run, children }: { run: Run } & Pick<ReplayProps, "children">): JSX.Element {
  const { site, frames, rescues, commands } = run;
  const { index, controls } = usePlayhead(frames);
  const { tick, strengths } = frames[index];
  const aspect = aspectOf(site.building);
  const width = Math.round(SIZE * Math.min(1, aspect));
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const pen = canvas.current?.getContext("2d");
    pen?.resetTransform();
    if (pen) paint(new PlanPainter(pen, site.building, width), run, index);
  }, [run, index]);
  const people = site.building.file.groups.reduce((sum, { count }) => sum + count, 0);
  const rescued = rescues.filter((rescue) => rescue.tick <= tick).length;
  const putOut = strengths.filter((strength) => strength === 0).length;
  const said = commands.filter((each) => each.tick <= tick).slice(-COMMANDS_LISTED);
  return (
    <div class="playback">
      <canvas
        ref={canvas}
        class="plan"
        role="img"
        aria-label="The drill from above"
        width={width}
        height={Math.round(width / aspect)}
      />
      <PlanKey colors={KEY} />
      <div class="row">{controls}</div>
      <output>{`${formatClock(tick * SECONDS_PER_TICK)}. People out: ${rescued} of ${people}. Fires put out: ${putOut} of ${strengths.length}.`}</output>
      <ol class="commands" aria-label="The latest commands">
        {said.reverse().map(({ seat, tick: when, command }) => (
          <li key={`${seat} ${when}`}>
            <small>{formatClock(when * SECONDS_PER_TICK)}</small>{" "}
            <span style={{ color: SEAT_INKS[seat] }}>Player {seat + 1}:</span> {command}
          </li>
        ))}
      </ol>
      {children(frames[index])}
    </div>
  );
}

function paint(
  painter: PlanPainter,
  { site, fires, smoke, frames, rescues, commands }: Run,
  index: number,
): void {
  const { tick, players, strengths } = frames[index];
  painter.smoke(smoke, thicknessAt(tick));
  painter.exits(1.1);
  for (const [each, fire] of fires.entries()) {
    const at = site.building.grid.centreOf(fire.cell);
    const strength = (strengths[each] ?? 100) / 100;
    // What has been put out of it stays as a scorch.
    if (strength < 1) painter.fire(at, fire.radius, PUT_OUT);
    if (strength > 0) painter.fire(at, reachOf({ ...at, fire, strength, sprayedTick: 0 }));
  }
  const past = frames.slice(0, index + 1);
  const fresh = past.filter((frame) => frame.tick > tick - FRESH_TRAIL);
  for (const seat of players.keys()) {
    const trailOf = (some: RecordedFrame[]): ReturnType<typeof pointOf>[] =>
      some.flatMap((frame) => (frame.players[seat] ? pointOf(frame.players[seat]) : []));
    painter.line(trailOf(past), 0.18, SEAT_INKS[seat]);
    painter.line(trailOf(fresh), 0.45, SEAT_INKS[seat]);
  }
  for (const occupant of occupantsAt(frames, index, rescues))
    painter.dot(occupant, 0.5, occupant.isLed ? COLORS.route : WAITING);
  for (const [seat, place] of players.entries()) {
    painter.player(pointOf(place), place[2] / 100, 1.7, SEAT_INKS[seat]);
    const said = commands.findLast((each) => each.seat === seat && each.tick <= tick);
    if (said && tick - said.tick < SPEECH) painter.label(pointOf(place), said.command, 1.9, SEAT_INKS[seat]);
  }
}
