import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { distance, type Point } from "../../../../ecs/core/math.ts";
import { ARROWS, pointerOnPlan } from "../../../studio/plan-pointer.ts";
import { PlanLayers, unitOf } from "../plan-layers.tsx";
import { COLORS } from "../plan-paths.ts";
import type { Kind, Mark } from "./design.ts";
import type { Layout } from "./layout.ts";
import { ALL_KINDS, KINDS, nameOf } from "./marks.ts";
import { snap, toCentimetres } from "./snap.ts";
import type { Trainer } from "./trainer.ts";

// In hundredths of the plan.
const MARGIN = 4;
const MARK_RADIUS = 1.4;
/** A pointer that goes less far has clicked, and not dragged. */
const LEAST_DRAG = 0.6;

/** Metres that an arrow key moves a mark, without Shift and with it. */
const NUDGE = { short: 0.5, long: 2 };

interface Props {
  trainer: Trainer;
  layout: Layout;
  /** What a click adds, if anything. */
  tool: Kind | undefined;
}

/** The plan with its drill, on which marks are added, dragged and moved by the keys. */
export function PlanEditor({ trainer, layout, tool }: Props): JSX.Element {
  const { plan, file, marks } = layout;
  const unit = unitOf(plan);
  const [width, height] = [plan.frame.far.x, plan.frame.far.z].map((side) => side + 2 * MARGIN * unit);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the lists below the plan add marks from the keyboard.
    <svg
      class={`drill-plan ${tool ? "adding" : ""} ${trainer.made.value && !trainer.current ? "stale" : ""}`}
      aria-label="The plan"
      viewBox={[-MARGIN * unit, -MARGIN * unit, width, height].join(" ")}
      style={{ background: plan.map ? COLORS.ground : "#d9dcd6" }}
      font-size={1.4 * unit}
      text-anchor="middle"
      onClick={(event) => tool && trainer.add(tool, snap(plan, tool, pointerOnPlan(event)))}
    >
      <PlanLayers plan={plan} rooms={file.rooms} scene={trainer.made.value?.scene} />
      {ALL_KINDS.map((kind) =>
        marks[kind].map((mark, index) => (
          <Handle key={nameOf(kind, index)} {...{ trainer, layout, kind, index, mark }} />
        )),
      )}
    </svg>
  );
}

interface HandleProps extends Omit<Props, "tool"> {
  kind: Kind;
  index: number;
  mark: Mark;
}

function Handle({ trainer, layout: { plan, marks }, kind, index, mark }: HandleProps): JSX.Element {
  const name = nameOf(kind, index);
  const unit = unitOf(plan);
  const home = plan.frame.toPlan(mark.at);
  const grabbedAt = useRef<Point | undefined>(undefined);
  const [dragged, setDragged] = useState<Point>();
  // Players often start at an exit, or together, and each mark must stay in reach.
  const isOnExit =
    kind === "starts" && marks.exits.some(({ at }) => distance(plan.frame.toPlan(at), home) < 2 * unit);
  const isOnStart =
    kind === "starts" && index > 0 && distance(plan.frame.toPlan(marks.starts[0].at), home) < unit;
  const { x, z } = dragged ?? {
    x: home.x + (isOnStart ? 1.7 * MARK_RADIUS * unit : 0),
    z: home.z - (isOnExit ? 1.7 * MARK_RADIUS * unit : 0),
  };

  const grab = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    grabbedAt.current = pointerOnPlan(event);
  };
  const draggedTo = (event: PointerEvent): Point | undefined =>
    grabbedAt.current && distance(grabbedAt.current, pointerOnPlan(event)) > LEAST_DRAG * unit
      ? pointerOnPlan(event)
      : undefined;
  const letGo = (): void => {
    grabbedAt.current = undefined;
    setDragged(undefined);
  };
  const drop = (event: PointerEvent): void => {
    const point = draggedTo(event);
    letGo();
    const at = point && snap(plan, kind, point);
    if (at) trainer.edit(kind, index, { at });
    else if (point) trainer.refuse(`${name} stays where it was, since there is no floor there.`);
  };
  const press = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    const metres = event.shiftKey ? NUDGE.long : NUDGE.short;
    if (arrow) {
      const at = plan.frame.toPlace({ x: home.x + metres * arrow.x, z: home.z + metres * arrow.z });
      trainer.edit(kind, index, { at: toCentimetres(at) }, name);
    } else if (event.key === "Delete" || event.key === "Backspace") trainer.remove(kind, index);
    else return;
    event.preventDefault();
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button.
    <g
      class={`mark ${trainer.classOf(name)}`}
      role="button"
      tabindex={0}
      aria-label={`${name} at ${mark.at.join(", ")}`}
      transform={`translate(${x} ${z})`}
      onPointerDown={grab}
      onPointerMove={(event) => setDragged(draggedTo(event))}
      onPointerUp={drop}
      onPointerCancel={letGo}
      onClick={(event) => event.stopPropagation()}
      onFocus={() => trainer.select(name)}
      onKeyDown={press}
    >
      <title>{name}</title>
      {mark.radius && <circle class="reach" r={mark.radius} stroke={KINDS[kind].color} />}
      <circle r={(kind === "pins" ? 0.75 : 1) * MARK_RADIUS * unit} fill={KINDS[kind].color} />
      <text y={0.5 * unit}>{{ exits: "X", groups: mark.count, starts: "P", pins: index + 1 }[kind]}</text>
    </g>
  );
}
