import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { drawPlan, type Pen, type Plan, sizeOf } from "./plan.ts";

export interface PlanPointer {
  phase: "down" | "move" | "up";
  /** [column, row], not rounded. */
  at: [number, number];
}

interface Props {
  plan: Plan;
  label: string;
  /** Pixels to a tile. */
  scale?: number;
  /** By default, the plan as it starts. */
  draw?(pen: Pen): void;
  onPointer?(pointer: PlanPointer): void;
}

/** A room from above. */
export function PlanCanvas({ plan, label, scale = 12, draw, onPointer }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { columns, rows } = sizeOf(plan);
  useLayoutEffect(() => {
    const pen = canvas.current?.getContext("2d");
    if (!pen) return;
    // Setting its size wipes a canvas and its pen, as `reset` does in newer browsers.
    pen.canvas.width += 0;
    pen.setTransform(scale, 0, 0, scale, scale / 2, scale / 2);
    if (draw) draw(pen);
    else drawPlan(pen, plan);
  }, [plan, draw, scale]);

  const report = (phase: PlanPointer["phase"]) => (event: PointerEvent) => {
    const element = canvas.current;
    if (!element || !onPointer || (phase === "move" && event.buttons === 0)) return;
    if (phase === "down") element.setPointerCapture(event.pointerId);
    const { left, top, width, height } = element.getBoundingClientRect();
    const inTiles = (share: number, tiles: number): number =>
      Math.min(tiles - 0.51, Math.max(-0.49, share * tiles - 0.5));
    onPointer({
      phase,
      at: [inTiles((event.clientX - left) / width, columns), inTiles((event.clientY - top) / height, rows)],
    });
  };
  return (
    <canvas
      ref={canvas}
      class="plan"
      role="img"
      aria-label={label}
      width={columns * scale}
      height={rows * scale}
      onPointerDown={report("down")}
      onPointerMove={report("move")}
      onPointerUp={report("up")}
    />
  );
}
