import { Color, Vector3 } from "three";
import type { Surface } from "../../ecs/content/look-schema.ts";
import { colorOf } from "./colors.ts";
import { shade } from "./lighting.ts";
import type { MeshBuilder, Triple } from "./mesh-builder.ts";
import { PATTERN_METRES, surfaceUv } from "./surfaces.ts";

export interface Pattern {
  surface: Surface;
  color: string;
}

/** For each face but the bottom: the axis that it faces along, which way, and the two axes that it spans. */
const FACES = [
  [1, 1, 2, 0],
  [2, 1, 0, 1],
  [2, -1, 0, 1],
  [0, 1, 2, 1],
  [0, -1, 2, 1],
] as const;

const normal = new Vector3();

/** A box along the world's axes, or with no height only its top. Patterns run on from one box into the next. */
export function addPatternedBox(builder: MeshBuilder, least: Triple, most: Triple, pattern: Pattern): void {
  for (const [axis, way, across, up] of FACES.slice(0, least[1] < most[1] ? undefined : 1)) {
    const lit = shade(builder.light, normal.set(0, 0, 0).setComponent(axis, way), new Color());
    const color = lit.multiply(colorOf(pattern.color));
    const isMirrored = (axis === 0) === (way === 1);
    for (const [left, right, leftmost] of spansOf(least[across], most[across])) {
      for (const [bottom, top, lowest] of spansOf(least[up], most[up])) {
        const corners = [
          [left, bottom],
          [right, bottom],
          [right, top],
          [left, top],
        ].map(([u, v]) => {
          const at: [number, number, number] = [0, 0, 0];
          at[axis] = (way === 1 ? most : least)[axis];
          at[across] = u;
          at[up] = v;
          const uv = surfaceUv(
            pattern.surface,
            (u - leftmost) / PATTERN_METRES,
            (v - lowest) / PATTERN_METRES,
          );
          return { at, color, uv };
        });
        builder.addQuad(isMirrored ? corners.reverse() : corners);
      }
    }
  }
}

/** A length, cut wherever the pattern starts again. Each part comes with where its pattern started. */
function spansOf(from: number, to: number): [from: number, to: number, start: number][] {
  const spans: [number, number, number][] = [];
  for (let start = PATTERN_METRES * Math.floor(from / PATTERN_METRES); start < to; start += PATTERN_METRES)
    spans.push([Math.max(from, start), Math.min(to, start + PATTERN_METRES), start]);
  return spans;
}
