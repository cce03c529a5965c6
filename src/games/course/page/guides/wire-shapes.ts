import { Color } from "three";
import type { ChunkDefinition, EntityDefinition } from "../../../../../ecs/content/chunk-schema.ts";
import type { ComponentSet } from "../../../../../ecs/content/component-set.ts";
import { clamp, type Point3 } from "../../../../../ecs/core/math.ts";
import { type Circuit, circuitsOf, isBridge } from "./circuits.ts";
import { type WireRoute, WireRouter } from "./wire-routes.ts";
import { DISC, type Outline, SLASH, stylesOf, type WireStyle } from "./wire-styles.ts";

/** Metres: off the floor, clear of rugs and under plates; and across all the lanes of a tile, at most. */
const HOVER = 0.025;
const LANES = { count: 8, span: 0.86, pitch: 0.22 };

/** Metres from the middle of a sign to its edge, and from the floor to a sign on a gate. */
const SIGN_RADIUS = 0.28;
const LAMP_HEIGHT = { least: 1, most: 2.4 };

/** A sign's right and up. */
type Axes = readonly [Point3, Point3];
const FLAT: Axes = [
  { x: 1, y: 0, z: 0 },
  { x: 0, y: 0, z: -1 },
];

/** Wires in a room, which bounds the work for a mod with hundreds. */
const MOST_WIRES = 48;

const CASING = new Color("#15111f");
const WHITE = new Color("#ffffff");

/** The share of its brightness that a wire keeps while it is off. */
const DIMMED = 0.5;

type Rgba = readonly [number, number, number, number];

/** How a part looks while the signal is off, and while it is on. */
type Paint = readonly [off: Rgba, on: Rgba];

/** A circuit's triangles, in metres from the room's first tile. Later ones are painted over earlier ones. */
export interface DrawnCircuit extends Circuit {
  positions: number[];
  colors: [off: number[], on: number[]];
  /** The run of vertices of each sign that is on a gate. */
  lamps: { target: number; from: number; to: number }[];
}

function rgba({ r, g, b }: Color, alpha = 1, scale = 1): Rgba {
  return [r * scale, g * scale, b * scale, alpha];
}

/** Yields after each wire, so that a room's are laid over several ticks. */
export function* drawCircuits(
  components: ComponentSet,
  chunk: ChunkDefinition,
): Generator<void, DrawnCircuit[]> {
  const circuits = circuitsOf(components, chunk);
  if (circuits.length === 0) return [];
  const styles = stylesOf(chunk, circuits);
  const router = new WireRouter(components, chunk);
  const lanes = Math.min(circuits.length, LANES.count);
  const pitch = Math.min(LANES.pitch, LANES.span / lanes);
  const drawn: DrawnCircuit[] = [];
  let wires = 0;
  for (const [index, circuit] of circuits.entries()) {
    const lane = pitch * ((index % lanes) - (lanes - 1) / 2);
    const pen = new WirePen(circuit, styles[index], lane, Math.min(0.18, pitch));
    for (const { target, inverted } of circuit.ends) {
      if (wires++ >= MOST_WIRES) break;
      yield;
      const route = router.lay(circuit.source, target);
      pen.draw(route, inverted);
      if (!components.traitsOf(chunk.entities[target]).barrier || isBridge(chunk.entities[target])) continue;
      const feeds = circuits.filter(({ ends }) => ends.some((end) => end.target === target));
      const from = pen.drawn.positions.length / 3;
      pen.drawLamp(route, chunk.entities[target], [feeds.indexOf(circuit), feeds.length], inverted);
      pen.drawn.lamps.push({ target, from, to: pen.drawn.positions.length / 3 });
    }
    drawn.push(pen.drawn);
  }
  return drawn;
}

class WirePen {
  readonly drawn: DrawnCircuit;
  readonly #style: WireStyle;
  /** Metres east and south of the tiles' middles, so that wires which share tiles lie side by side. */
  readonly #lane: number;
  readonly #width: number;

  constructor(circuit: Circuit, style: WireStyle, lane: number, width: number) {
    this.drawn = { ...circuit, positions: [], colors: [[], []], lamps: [] };
    this.#style = style;
    this.#lane = lane;
    this.#width = width;
  }

  draw({ points: middles, signs }: WireRoute, inverted: boolean): void {
    const { color } = this.#style;
    const core: Paint = [rgba(color, 1, DIMMED), rgba(color)];
    const points = middles.map(({ x, y, z }) => ({ x: x + this.#lane, y: y + HOVER, z: z + this.#lane }));
    const line = this.#withSteps(points);
    // A live wire has a glow and a white thread, so that brightness alone tells it from a dead one.
    this.#ribbon(line, 2.6 * this.#width, [rgba(color, 0), rgba(color, 0.3)]);
    this.#ribbon(line, this.#width, [rgba(CASING), rgba(color)]);
    this.#ribbon(line, 0.74 * this.#width, core);
    this.#ribbon(line, 0.28 * this.#width, [rgba(WHITE, 0), rgba(WHITE)]);
    for (const index of signs) this.#sign(points[index], FLAT, inverted && index === signs.at(-1));
  }

  /** Upright on a gate, where it can be read from across the room. It is the `place`th of `count` in a row. */
  drawLamp(
    { points }: WireRoute,
    gate: EntityDefinition,
    [place, count]: readonly number[],
    inverted: boolean,
  ): void {
    const [end, before = end] = [...points].reverse();
    const [[column, row], [width, height, depth]] = [gate.at, gate.size];
    const [x, z] = gate.facing === "east" || gate.facing === "west" ? [0, 1] : [1, 0];
    // On the side that the wire comes from.
    const out = (Math.sign(z * (before.x - column) + x * (before.z - row)) || 1) * (depth / 2 + HOVER);
    const scale = Math.min(1, Math.max(1, width) / (2.2 * SIGN_RADIUS * count));
    const along = 2.2 * SIGN_RADIUS * scale * (place - (count - 1) / 2);
    const y = end.y + clamp(height, LAMP_HEIGHT.least, LAMP_HEIGHT.most);
    const axes: Axes = [
      { x: scale * x, y: 0, z: scale * z },
      { x: 0, y: scale, z: 0 },
    ];
    this.#sign({ x: column + x * along + z * out, y, z: row + z * along + x * out }, axes, inverted);
  }

  #sign(at: Point3, axes: Axes, inverted: boolean): void {
    const { color, shape } = this.#style;
    this.#patch(at, axes, DISC, 1, [rgba(CASING), rgba(WHITE)]);
    this.#patch(at, axes, DISC, 0.88, [rgba(CASING), rgba(color)]);
    this.#patch(at, axes, shape, 0.75, [rgba(color), rgba(CASING)]);
    if (inverted) this.#patch(at, axes, SLASH, 1, [rgba(WHITE), rgba(WHITE)]);
  }

  /** Only the corners, with an upright run on the face of each step. */
  #withSteps(points: readonly Point3[]): Point3[] {
    const line = [points[0]];
    for (let index = 1; index < points.length; index++) {
      const [from, to, next] = [points[index - 1], points[index], points[index + 1]];
      if (from.y !== to.y) {
        const [x, z] = [to.x - from.x, to.z - from.z];
        const along = 0.5 - this.#lane * (x + z) + (to.y > from.y ? -HOVER : HOVER);
        const edge = { x: from.x + x * along, z: from.z + z * along };
        line.push({ ...edge, y: from.y }, { ...edge, y: to.y });
      }
      const goesStraightOn = next && (from.x === next.x || from.z === next.z);
      if (!goesStraightOn) line.push(to);
    }
    return line;
  }

  #ribbon(line: readonly Point3[], width: number, paint: Paint): void {
    const half = width / 2;
    let [x, z] = [0, 0];
    for (let index = 1; index < line.length; index++) {
      const [from, to] = [line[index - 1], line[index]];
      const isLevel = from.y === to.y;
      if (isLevel) [x, z] = [Math.sign(to.x - from.x), Math.sign(to.z - from.z)];
      // A run goes on past a corner, to fill it.
      const overrun = isLevel && line[index + 1]?.y === to.y ? half : 0;
      for (const corner of [0, 1, 2, 1, 3, 2]) {
        const [end, along] = corner & 2 ? [to, overrun] : [from, 0];
        const side = corner & 1 ? half : -half;
        this.#corner(end.x + x * along - z * side, end.y, end.z + z * along + x * side, paint);
      }
    }
  }

  #patch({ x, y, z }: Point3, [right, up]: Axes, outline: Outline, scale: number, paint: Paint): void {
    outline.forEach((corner, index) => {
      for (const point of [[0, 0], corner, outline[(index + 1) % outline.length]]) {
        const [a, b] = point.map((share) => share * scale * SIGN_RADIUS);
        this.#corner(x + a * right.x + b * up.x, y + b * up.y, z + a * right.z + b * up.z, paint);
      }
    });
  }

  #corner(x: number, y: number, z: number, [off, on]: Paint): void {
    this.drawn.positions.push(x, y, z);
    this.drawn.colors[0].push(...off);
    this.drawn.colors[1].push(...on);
  }
}
