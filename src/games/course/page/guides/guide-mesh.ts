import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  DynamicDrawUsage,
  Mesh,
  MeshBasicMaterial,
} from "three";
import type { Point, Point3 } from "../../../../../ecs/core/math.ts";
import type { DrawnCircuit } from "./wire-shapes.ts";

/** Vertices. A circuit takes about 700. */
const CAPACITY = 30_000;

const GOLD = new Color("#ffb347");
const NIGHT = new Color("#15111f");

/** A beam that shows over walls, and two chevrons with dark edges: metres right and up, colour and alpha. */
const MARKER: readonly (readonly [number, number, Color, number])[] = [
  ...[0, 1, 2, 1, 3, 2].map(
    (corner) => [corner & 1 ? 0.07 : -0.07, corner & 2 ? 9 : 0.6, GOLD, corner & 2 ? 0.15 : 0.7] as const,
  ),
  ...[0.36, 0].flatMap((y) => [...chevron(y - 0.06, 0.4, 0.34, NIGHT), ...chevron(y, 0.35, 0.21, GOLD)]),
];

function chevron(
  tip: number,
  half: number,
  thickness: number,
  color: Color,
): [number, number, Color, number][] {
  return [-half, half].flatMap((side) =>
    [0, 1, 2, 1, 3, 2].map((corner): [number, number, Color, number] => [
      corner & 2 ? side : 0,
      tip + (corner & 2 ? half : 0) + (corner & 1 ? thickness : 0),
      color,
      1,
    ]),
  );
}

/** The wires of the rooms in sight, and then the marker, in one draw call. Only what changes is sent again. */
export class GuideMesh {
  readonly mesh: Mesh;
  readonly #positions = new BufferAttribute(new Float32Array(3 * CAPACITY), 3).setUsage(DynamicDrawUsage);
  readonly #colors = new BufferAttribute(new Float32Array(4 * CAPACITY), 4).setUsage(DynamicDrawUsage);
  #count = 0;
  /** Until then it is drawn even if empty, so that its buffers are made on the first frame and not at a room change. */
  #wasDrawn = false;

  constructor() {
    const geometry = new BufferGeometry()
      .setAttribute("position", this.#positions)
      .setAttribute("color", this.#colors);
    // As the overlays' material, whose shader it shares. Writing no depth, layers of one height cannot flicker.
    const material = new MeshBasicMaterial({
      vertexColors: true,
      transparent: true,
      depthWrite: false,
      side: DoubleSide,
    });
    material.forceSinglePass = true;
    this.mesh = new Mesh(geometry, material);
    this.mesh.frustumCulled = false;
    // Under shadows.
    this.mesh.renderOrder = -1;
    this.mesh.onAfterRender = () => {
      this.#wasDrawn = true;
    };
    this.mark(undefined);
  }

  clear(): void {
    this.#count = 0;
  }

  /** Gives where its vertices start, unless there is no room for it. It has yet to be painted. */
  add({ positions }: DrawnCircuit, origin: Point): number | undefined {
    const [start, count] = [this.#count, positions.length / 3];
    if (start + count + MARKER.length > CAPACITY) return undefined;
    for (let at = 0; at < positions.length; at += 3)
      this.#positions.setXYZ(
        this.#count++,
        origin.x + positions[at],
        positions[at + 1],
        origin.z + positions[at + 2],
      );
    send(this.#positions, start, count);
    return start;
  }

  /** `open` says of each lamp whether its gate has gone, and would leave it hanging. */
  paint({ colors, lamps }: DrawnCircuit, start: number, isLive: boolean, open: readonly boolean[]): void {
    this.#colors.set(colors[Number(isLive)], 4 * start);
    for (const { from, to } of lamps.filter((_, index) => open[index]))
      this.#colors.array.fill(0, 4 * (start + from), 4 * (start + to));
    send(this.#colors, start, colors[0].length / 4);
  }

  /** Puts the marker's tip at a place, turned to the viewer, or hides it. Call after adding wires. */
  mark(marker: { at: Point3; viewer: Point } | undefined): void {
    const count = this.#count + (marker ? MARKER.length : 0);
    this.mesh.geometry.setDrawRange(0, count);
    this.mesh.visible = count > 0 || !this.#wasDrawn;
    if (!marker) return;
    const { at, viewer } = marker;
    const angle = Math.atan2(viewer.x - at.x, viewer.z - at.z);
    // Larger from afar, so that it is noticed across a room.
    const scale = Math.max(0.7, Math.hypot(viewer.x - at.x, viewer.z - at.z) / 9);
    const [x, z] = [scale * Math.cos(angle), -scale * Math.sin(angle)];
    MARKER.forEach(([right, up, { r, g, b }, alpha], index) => {
      this.#positions.setXYZ(this.#count + index, at.x + x * right, at.y + scale * up, at.z + z * right);
      this.#colors.setXYZW(this.#count + index, r, g, b, alpha);
    });
    for (const attribute of [this.#positions, this.#colors]) send(attribute, this.#count, MARKER.length);
  }
}

/** One range grows until it has been sent, since a hidden page ticks on without drawing. */
function send(attribute: BufferAttribute, first: number, count: number): void {
  let [start, end] = [first * attribute.itemSize, (first + count) * attribute.itemSize];
  for (const range of attribute.updateRanges)
    [start, end] = [Math.min(start, range.start), Math.max(end, range.start + range.count)];
  attribute.clearUpdateRanges();
  attribute.addUpdateRange(start, end - start);
  attribute.needsUpdate = true;
}
