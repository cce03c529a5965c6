import { Color, Triangle, Vector3 } from "three";
import type { Surface } from "../../ecs/content/look-schema.ts";
import { colorOf } from "./colors.ts";
import { type Light, type RoomLighting, shade } from "./lighting.ts";
import type { Corner, MeshBuilder, Triple } from "./mesh-builder.ts";
import { FOUNDATION } from "./places.ts";
import type { RoomShape } from "./room-shape.ts";
import { PATTERN_METRES, surfaceUv } from "./surfaces.ts";

export interface Finish {
  surface: Surface;
  color: Color;
}

export const STONE: Finish = { surface: "blocks", color: colorOf("#b8ab9c") };
export const PAVING: Finish = { surface: "flagstones", color: STONE.color };
export const IRON = "#3d4050";
export const TIMBER = "#6b4a30";

const UP = new Vector3(0, 1, 0);

/** Metres: below these heights, a wall's courses are twice as tall, and then it is one stretched face. */
const COARSE_BELOW = -2;
const STRETCHED_BELOW = -14;

/** Lays textured faces on a room's tiles, with the room's light on them. */
export class Masonry {
  readonly builder: MeshBuilder;
  readonly lighting: RoomLighting;
  readonly shape: RoomShape;

  constructor(builder: MeshBuilder, lighting: RoomLighting, shape: RoomShape) {
    this.builder = builder;
    this.lighting = lighting;
    this.shape = shape;
  }

  /** The builder, for shapes that take the light of one place. */
  litAt(x: number, y: number, z: number): MeshBuilder {
    return this.litBy(this.lighting.at(x, y, z));
  }

  litBy(light: Light): MeshBuilder {
    this.builder.light = light;
    return this.builder;
  }

  top(column: number, row: number, y: number, finish: Finish, divisions = 1): void {
    const step = 1 / divisions;
    for (let x = column - 0.5; x < column + 0.5; x += step) {
      for (let z = row - 0.5; z < row + 0.5; z += step) {
        const corner = (dx: number, dz: number): Corner => {
          const atX = x + dx * step;
          const atZ = z + dz * step;
          const mottle = 1 + 0.07 * Math.sin(atX * 1.3 + 2 * Math.sin(atZ * 0.9));
          const openness = mottle * this.lighting.opennessAt(atX, y, atZ);
          return cornerOf(
            [atX, y, atZ],
            shade(this.lighting.at(atX, y + 0.05, atZ), UP, new Color()).multiplyScalar(openness),
            finish,
            phase(x + 0.5) + (dx * step) / PATTERN_METRES,
            phase(z + 0.5) + (dz * step) / PATTERN_METRES,
          );
        };
        this.builder.addQuad([corner(0, 0), corner(0, 1), corner(1, 1), corner(1, 0)]);
      }
    }
  }

  /** A tile of a ceiling, which is seen from below, or of a roof, which is seen from above in the open. */
  sheet(
    column: number,
    row: number,
    heightAt: (x: number, z: number) => number,
    finish: Finish,
    kind: "ceiling" | "roof",
  ): void {
    const offsets = kind === "roof" ? ROUND_A_TILE : [...ROUND_A_TILE].reverse();
    const points = offsets.map(([dx, dz]) => {
      const [x, z] = [column - 0.5 + dx, row - 0.5 + dz];
      return new Vector3(x, heightAt(x, z), z);
    });
    const normal = Triangle.getNormal(points[0], points[1], points[2], new Vector3());
    const corners = points.map(({ x, y, z }, index) => {
      const light = kind === "roof" ? this.lighting.inTheOpen : this.lighting.at(x, y, z);
      const [dx, dz] = offsets[index];
      const [u, v] = [phase(row) + dz / PATTERN_METRES, phase(column) + dx / PATTERN_METRES];
      return cornerOf([x, y, z], shade(light, normal, new Color()), finish, u, v);
    });
    this.builder.addQuad(corners);
  }

  side(
    column: number,
    row: number,
    [outX, outZ]: readonly number[],
    bottom: number,
    top: number,
    finish: Finish,
  ): void {
    const normal = new Vector3(outX, 0, outZ);
    const start = phase(column * outZ - row * outX);
    for (let low = bottom; low < top; low = courseAbove(low)) {
      const high = Math.min(top, courseAbove(low));
      const corner = (along: number, y: number): Corner => {
        const x = column + outX / 2 + outZ * (along - 0.5);
        const z = row + outZ / 2 - outX * (along - 0.5);
        const light = this.lighting.at(x + 0.1 * outX, y + 0.05, z + 0.1 * outZ);
        return cornerOf(
          [x, y, z],
          shade(light, normal, new Color()).multiplyScalar(opennessOfWall(y, bottom)),
          finish,
          start + along / PATTERN_METRES,
          Math.min(1, phase(low) + (y - low) / PATTERN_METRES),
        );
      };
      this.builder.addQuad([corner(0, low), corner(1, low), corner(1, high), corner(0, high)]);
    }
  }
}

const ROUND_A_TILE = [
  [0, 0],
  [0, 1],
  [1, 1],
  [1, 0],
] as const;

function cornerOf(at: Triple, light: Color, { surface, color }: Finish, u: number, v: number): Corner {
  return { at, color: light.multiply(color), uv: surfaceUv(surface, u, v) };
}

/** Walls darken towards their foot. Below the floor they are darker throughout, so that an edge shows. */
function opennessOfWall(height: number, bottom: number): number {
  if (bottom === FOUNDATION) return 0.55;
  return Math.min(1, bottom < 0 ? 0.8 * (height / bottom - 1) ** 2 : 0.6 + 0.4 * (height - bottom));
}

function courseAbove(height: number): number {
  if (height < STRETCHED_BELOW) return STRETCHED_BELOW;
  return Math.floor(height) + (height < COARSE_BELOW ? PATTERN_METRES : 1);
}

/** How far through its pattern a surface is, this many metres along. */
function phase(metres: number): number {
  return (((metres / PATTERN_METRES) % 1) + 1) % 1;
}
