import { Color, Vector3 } from "three";
import { distance, type Point, yawOf } from "../../../../ecs/core/math.ts";
import { colorOf } from "../../../view/colors.ts";
import { GLOWING, type Light } from "../../../view/lighting.ts";
import { MeshBuilder, type Triple } from "../../../view/mesh-builder.ts";
import type { Rectangle } from "./tiles.ts";

/** Strip lighting, slanted a little so that walls which meet can be told apart. */
export const INDOOR_LIGHT: Light = {
  illumination: {
    towards: new Vector3(0.5, 0.6, 0.25).normalize(),
    direct: new Color(0.5, 0.48, 0.42),
    above: new Color(0.42, 0.42, 0.44),
    below: new Color(0.2, 0.2, 0.22),
  },
  sun: 0.6,
  lamps: new Color(0.3, 0.3, 0.29),
};

/** Builds a building's one mesh out of boxes and flat faces. */
export class Workshop extends MeshBuilder {
  override light = INDOOR_LIGHT;

  /** What `build` adds then stands at a place on the floor, with its front, which is -z, facing that way. */
  at(place: Point, facing: Point, build: () => void): void {
    this.frame.makeRotationY(yawOf(facing.x, facing.z)).setPosition(place.x, 0, place.z);
    build();
    this.frame.identity();
  }

  glowing(build: () => void): void {
    this.light = GLOWING;
    build();
    this.light = INDOOR_LIGHT;
  }

  box(size: Triple, centre: Triple, color: string): void {
    this.add("box", size, centre, color);
  }

  /** An upright face of two triangles within the frame, that looks along -z. */
  pane([width, height]: readonly number[], [x, y, z]: Triple, color: string): void {
    const corner = (across: number, up: number): Triple =>
      new Vector3(x + (across * width) / 2, y + (up * height) / 2, z).applyMatrix4(this.frame).toArray();
    this.addTriangle(corner(1, -1), corner(-1, -1), corner(-1, 1), color);
    this.addTriangle(corner(1, -1), corner(-1, 1), corner(1, 1), color);
  }

  /** A level face, which is seen from both sides. */
  slab({ x, z, width, depth }: Rectangle, y: number, color: string): void {
    const corners = [0, 1, 3, 2].map((corner) => ({
      at: [x + (corner & 1 ? width : -width) / 2, y, z + (corner & 2 ? -depth : depth) / 2] as const,
      color: colorOf(color),
      uv: [0, 0] as const,
    }));
    this.addQuad(corners);
  }

  /** Paint on the floor. */
  stripe(from: Point, to: Point, width: number, color: string): void {
    const metres = distance(from, to);
    const [x, z] = [((from.z - to.z) / metres) * (width / 2), ((to.x - from.x) / metres) * (width / 2)];
    const corner = (end: Point, side: number): Triple => [end.x + side * x, PAINT, end.z + side * z];
    this.glowing(() => {
      this.addTriangle(corner(from, 1), corner(to, 1), corner(to, -1), color);
      this.addTriangle(corner(from, 1), corner(to, -1), corner(from, -1), color);
    });
  }

  ring({ x, z }: Point, radius: number, width: number, color: string): void {
    const at = (step: number): Point => ({
      x: x + radius * Math.cos((step * Math.PI) / 12),
      z: z + radius * Math.sin((step * Math.PI) / 12),
    });
    for (let step = 0; step < 24; step++) this.stripe(at(step), at(step + 1), width, color);
  }
}

/** Metres above the floor. */
const PAINT = 0.012;
