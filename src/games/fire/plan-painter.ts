import { clamp, type Point } from "../../../ecs/core/math.ts";
import type { Building } from "../../../ecs/games/fire/buildings/building.ts";
import { COLORS, outlinesOf } from "./plan-paths.ts";

/** The share of the plan's longer side that is left round it. */
const MARGIN = 0.03;

const FONT_PIXELS = 20;

/** The plan itself, for the last width that it was asked for. */
const backdrops = new WeakMap<Building, HTMLCanvasElement>();

function marginOf({ frame: { far } }: Building): number {
  return MARGIN * Math.max(far.x, far.z);
}

export function aspectOf(building: Building): number {
  const { far } = building.frame;
  return (far.x + 2 * marginOf(building)) / (far.z + 2 * marginOf(building));
}

/** Paints a building from above, and then marks on it. Places are on the plan, and sizes in hundredths of its longer side. */
export class PlanPainter {
  readonly #pen: CanvasRenderingContext2D;
  readonly #building: Building;
  readonly #unit: number;

  constructor(pen: CanvasRenderingContext2D, building: Building, width: number) {
    this.#pen = pen;
    this.#building = building;
    this.#unit = Math.max(building.frame.far.x, building.frame.far.z) / 100;
    pen.drawImage(backdropOf(building, Math.round(width)), 0, 0);
    toMetres(pen, building, width);
    pen.lineJoin = pen.lineCap = "round";
  }

  /** `thickness` is from 0 to 1. */
  smoke(outline: Path2D, thickness: number): void {
    Object.assign(this.#pen, { globalAlpha: thickness, fillStyle: COLORS.smoke }).fill(outline);
    this.#pen.globalAlpha = 1;
  }

  /** Words just above a place, moved as far as it takes to stay on the plan. */
  label({ x, z }: Point, text: string, size: number, color: string): void {
    const pen = this.#pen;
    // Browsers round the size of a font, so it is set large and scaled down.
    const scale = (size * this.#unit) / FONT_PIXELS;
    pen.save();
    Object.assign(pen, {
      font: `bold ${FONT_PIXELS}px sans-serif`,
      textAlign: "center",
      textBaseline: "middle",
    });
    const width = pen.measureText(text).width + FONT_PIXELS;
    const half = (scale * width) / 2;
    pen.translate(clamp(x, half, this.#building.frame.far.x - half), Math.max(0, z - 2 * size * this.#unit));
    pen.scale(scale, scale);
    pen.fillStyle = color;
    pen.fillRect(-width / 2, -0.75 * FONT_PIXELS, width, 1.5 * FONT_PIXELS);
    pen.fillStyle = "#000";
    pen.fillText(text, 0, 0);
    pen.restore();
  }

  /** Its radius is in metres, though never too small to see. */
  fire(at: Point, radius: number, color: string = COLORS.fire): void {
    this.dot(at, Math.max(0.7, radius / this.#unit), color);
  }

  dot({ x, z }: Point, size: number, color: string): void {
    this.#pen.beginPath();
    this.#pen.arc(x, z, size * this.#unit, 0, 2 * Math.PI);
    this.#pen.fillStyle = color;
    this.#pen.fill();
  }

  line(points: readonly Point[], width: number, color: string): void {
    const pen = this.#pen;
    pen.beginPath();
    for (const { x, z } of points) pen.lineTo(x, z);
    Object.assign(pen, { lineWidth: width * this.#unit, strokeStyle: color }).stroke();
  }

  exits(size: number): void {
    const { exits, grid } = this.#building;
    const half = size * this.#unit;
    this.#pen.fillStyle = COLORS.exit;
    for (const { x, z } of exits.map((cell) => grid.centreOf(cell)))
      this.#pen.fillRect(x - half, z - half, 2 * half, 2 * half);
  }

  /** An arrowhead. */
  player({ x, z }: Point, yaw: number, size: number, color: string): void {
    const corners = [0, 2.5, Math.PI, -2.5, 0].map((turn) => {
      const reach = (turn === Math.PI ? 0.35 : 1) * size * this.#unit;
      return { x: x - Math.sin(yaw + turn) * reach, z: z - Math.cos(yaw + turn) * reach };
    });
    this.line(corners, size / 3, COLORS.wall);
    this.#pen.fillStyle = color;
    this.#pen.fill();
  }
}

function toMetres(pen: CanvasRenderingContext2D, building: Building, width: number): void {
  const margin = marginOf(building);
  const scale = width / (building.frame.far.x + 2 * margin);
  pen.transform(scale, 0, 0, scale, scale * margin, scale * margin);
}

function backdropOf(building: Building, width: number): HTMLCanvasElement {
  const known = backdrops.get(building);
  if (known?.width === width) return known;
  const height = Math.max(1, Math.round(width / aspectOf(building)));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  const outlines = outlinesOf(building);
  pen.fillStyle = building.map ? COLORS.ground : "#c9ccc6";
  pen.fillRect(0, 0, width, height);
  toMetres(pen, building, width);
  for (const part of ["floor", "furniture"] as const) {
    pen.fillStyle = COLORS[part];
    pen.fill(new Path2D(outlines[part]));
  }
  Object.assign(pen, {
    fillStyle: COLORS.wall,
    strokeStyle: COLORS.wall,
    lineWidth: marginOf(building) / 10,
  });
  pen[building.map ? "fill" : "stroke"](new Path2D(outlines.walls));
  backdrops.set(building, canvas);
  return canvas;
}
