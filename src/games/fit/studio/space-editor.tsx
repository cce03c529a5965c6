import type { JSX, SVGAttributes } from "preact";
import { useState } from "preact/hooks";
import { distance, type Point } from "../../../../ecs/core/math.ts";
import { toPlan, toSpace } from "../../../../ecs/games/fit/spaces/alignment.ts";
import { rectangleOf } from "../../../../ecs/games/fit/spaces/sketch.ts";
import { type Place, toPlace, toPoint } from "../../../../ecs/games/fit/spaces/space-file.ts";
import { wallsOfRing } from "../../../../ecs/space/plans/walls.ts";
import { ARROWS, pointerOnPlan } from "../../../studio/plan-pointer.ts";
import { PLAN_COLORS } from "../plan-colors.ts";
import { Labels, pathOf } from "../plan-layers.tsx";
import { type Framed, viewBoxOf } from "./plan-sheet.tsx";
import type { RoomDesk } from "./room-desk.ts";
import { isSame, nameOf, outlineOf, type Shape, shapesOf, withOutline } from "./shapes.ts";

/** Metres to which the pointer snaps, and by which an arrow key moves. */
const SNAP = 0.05;

/** A drag: what it is of, where it began, and the outline that it gives at a place. */
interface Drag {
  shape: Shape;
  from: Point;
  to: Point;
  outlineAt(to: Point): Place[];
}

interface Props {
  desk: RoomDesk;
  sheet: Framed;
  /** What a drag draws, if anything. */
  tool: Shape["kind"] | undefined;
  onDrawn(): void;
}

/** A space from above. Shapes are drawn as rectangles, and then dragged, whole or by their corners. */
export function SpaceEditor({ desk, sheet, tool, onDrawn }: Props): JSX.Element {
  const [drag, setDrag] = useState<Drag>();
  const { grid, unit, least, most } = sheet;
  const stored = desk.space.value;
  const hasMoved = drag !== undefined && distance(drag.from, drag.to) > SNAP / 2;
  const space = hasMoved ? withOutline(stored, drag.shape, drag.outlineAt(drag.to)) : stored;
  const chosen = drag?.shape ?? desk.chosen.value;
  const outline = (chosen && outlineOf(space, chosen)) ?? [];

  const pointOf = (event: MouseEvent): Point => {
    const { x, z } = pointerOnPlan(event);
    return toSpace(grid, { x: SNAP * Math.round(x / SNAP), z: SNAP * Math.round(z / SNAP) });
  };
  const begin = (event: PointerEvent, shape: Shape, reshape: (from: Point, to: Point) => Place[]): void => {
    if (event.button !== 0) return;
    const from = pointOf(event);
    event.stopPropagation();
    (event.currentTarget as Element).closest("svg")?.setPointerCapture(event.pointerId);
    setDrag({ shape, from, to: from, outlineAt: (to) => reshape(from, to) });
  };
  const end = (): void => {
    setDrag(undefined);
    if (!drag) return;
    if (hasMoved) desk.change(space);
    if (hasMoved || !tool) desk.chosen.value = drag.shape;
    if (hasMoved && tool) onDrawn();
  };
  /** The handlers of a whole shape, or of one of its corners. */
  const grips = (shape: Shape, corner?: number): Omit<SVGAttributes<SVGElement>, "ref"> => {
    const places = outlineOf(stored, shape) ?? [];
    const moved = (from: Point, to: Point): Place[] =>
      places.map(([x, z], index) =>
        corner === undefined || index === corner
          ? toPlace({ x: x + to.x - from.x, z: z + to.z - from.z })
          : [x, z],
      );
    const onKeyDown = (event: KeyboardEvent): void => {
      const arrow = ARROWS[event.key];
      if (arrow) {
        const to = toSpace(grid, { x: SNAP * arrow.x, z: SNAP * arrow.z });
        desk.change(withOutline(stored, shape, moved(grid, to)), `nudge ${nameOf(stored, shape)}`);
      } else if (event.key !== "Delete" && event.key !== "Backspace") return;
      else if (corner === undefined) desk.remove(shape);
      else if (places.length > 3)
        desk.change(
          withOutline(
            stored,
            shape,
            places.filter((_, index) => index !== corner),
          ),
        );
      event.preventDefault();
    };
    const onFocus = (): void => {
      desk.chosen.value = shape;
    };
    return {
      role: "button",
      tabindex: 0,
      onKeyDown,
      onFocus,
      onPointerDown: (event) => begin(event, shape, moved),
    };
  };
  const split = (event: PointerEvent, index: number): void =>
    chosen &&
    begin(event, chosen, (_, to) => [
      ...outline.slice(0, index + 1),
      toPlace(to),
      ...outline.slice(index + 1),
    ]);
  const circleAt = (point: Point, radius: number): SVGAttributes<SVGCircleElement> => {
    const { x, z } = toPlan(grid, point);
    return { cx: x, cy: z, r: radius * unit, class: "corner" };
  };
  const metres = (from: number, to: number): number[] =>
    Array.from({ length: to - from + 1 }, (_, index) => from + index);
  const lines = [
    ...metres(least.x, most.x).map((x) => `M${x} ${least.z}V${most.z}`),
    ...metres(least.z, most.z).map((z) => `M${least.x} ${z}H${most.x}`),
  ];
  const sides = wallsOfRing(outline.map(toPoint));

  return (
    <div class="stack">
      <svg
        class={`room-plan editor ${tool ? "adding" : ""}`}
        aria-label="The room"
        viewBox={viewBoxOf(sheet)}
        onPointerDown={(event) => {
          if (!tool) desk.chosen.value = undefined;
          else
            begin(event, { kind: tool, index: stored[tool].length }, (from, to) =>
              rectangleOf(grid.angle, from, to),
            );
        }}
        onPointerMove={(event) => drag && setDrag({ ...drag, to: pointOf(event) })}
        onPointerUp={end}
        onPointerCancel={() => setDrag(undefined)}
      >
        {shapesOf(space).map((shape) => (
          <path
            key={`${shape.kind} ${shape.index}`}
            class={`shape ${isSame(shape, chosen) ? "chosen" : ""}`}
            aria-label={nameOf(space, shape)}
            d={`${pathOf(sheet, outlineOf(space, shape) ?? [])}Z`}
            fill={PLAN_COLORS[shape.kind === "floor" ? "floor" : "furniture"]}
            {...grips(shape)}
          />
        ))}
        <path d={lines.join("")} stroke="#26232e22" stroke-width={0.06 * unit} pointer-events="none" />
        <Labels sheet={sheet} space={space} />
        {sides.map(({ from, to }, index) => (
          <circle
            {...circleAt({ x: (from.x + to.x) / 2, z: (from.z + to.z) / 2 }, 0.25)}
            onPointerDown={(event) => split(event, index)}
          />
        ))}
        {chosen &&
          outline.map((place, index) => (
            <circle
              {...circleAt(toPoint(place), 0.45)}
              aria-label={`Corner ${index + 1}`}
              {...grips(chosen, index)}
            />
          ))}
      </svg>
      <small>
        {sides.length > 0
          ? `Sides, in metres: ${sides.map(({ from, to }) => distance(from, to).toFixed(2)).join(", ")}`
          : "Each square is a metre."}
      </small>
    </div>
  );
}
