import {
  BoxGeometry,
  BufferGeometry,
  Color,
  type ColorRepresentation,
  ConeGeometry,
  CylinderGeometry,
  Euler,
  Float32BufferAttribute,
  MathUtils,
  Matrix4,
  Quaternion,
  SphereGeometry,
  Vector3,
} from "three";
import type { Look, LookPart } from "../../../ecs/content/look-schema.ts";

export type Triple = readonly [number, number, number];

/** The corners of each shape's triangles, at a size of one metre. */
const SHAPES: Record<LookPart["shape"], ArrayLike<number>> = {
  box: cornersOf(new BoxGeometry()),
  cylinder: cornersOf(new CylinderGeometry(0.5, 0.5, 1, 10)),
  sphere: cornersOf(new SphereGeometry(0.5, 10, 7)),
  cone: cornersOf(new ConeGeometry(0.5, 1, 10)),
};

function cornersOf(geometry: BufferGeometry): ArrayLike<number> {
  return geometry.toNonIndexed().getAttribute("position").array;
}

/** Gathers coloured shapes into one geometry, which costs one draw call. */
export class MeshBuilder {
  readonly #positions: number[] = [];
  readonly #colors: number[] = [];

  add(
    shape: LookPart["shape"],
    size: Triple,
    centre: Triple,
    color: ColorRepresentation,
    turn?: Triple,
  ): this {
    const [x, y, z] = (turn ?? [0, 0, 0]).map(MathUtils.degToRad);
    const rotation = new Quaternion().setFromEuler(new Euler(x, y, z));
    const matrix = new Matrix4().compose(new Vector3(...centre), rotation, new Vector3(...size));
    const { r, g, b } = new Color(color);
    const corner = new Vector3();
    for (let i = 0; i < SHAPES[shape].length; i += 3) {
      corner.fromArray(SHAPES[shape], i).applyMatrix4(matrix);
      this.#positions.push(corner.x, corner.y, corner.z);
      this.#colors.push(r, g, b);
    }
    return this;
  }

  addLook(look: Look, size: Triple): this {
    const inMetres = (shares: Triple): Triple => [
      shares[0] * size[0],
      shares[1] * size[1],
      shares[2] * size[2],
    ];
    for (const { shape, size: shares, at, color, turn, repeat } of look.parts) {
      for (let copy = 0; copy < (repeat?.count ?? 1); copy++) {
        const [x, y, z] = at.map((share, axis) => share + copy * (repeat?.step[axis] ?? 0));
        this.add(shape, inMetres(shares), inMetres([x, y, z]), color ?? look.color, turn);
      }
    }
    return this;
  }

  build(): BufferGeometry {
    const geometry = new BufferGeometry();
    geometry.setAttribute("position", new Float32BufferAttribute(this.#positions, 3));
    geometry.setAttribute("color", new Float32BufferAttribute(this.#colors, 3));
    geometry.computeVertexNormals();
    return geometry;
  }
}
