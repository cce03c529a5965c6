import {
  Box3,
  BufferGeometry,
  Color,
  type ColorRepresentation,
  Euler,
  Float32BufferAttribute,
  MathUtils,
  Matrix4,
  Quaternion,
  Triangle,
  Uint8BufferAttribute,
  Vector3,
} from "three";
import { LIMBS, type Look, type LookPart } from "../../../ecs/content/look-schema.ts";
import { EVEN_LIGHT, type Light, shade } from "./lighting.ts";
import { SHAPES } from "./shapes.ts";
import { PLAIN_UV } from "./surfaces.ts";

export type Triple = readonly [number, number, number];

export interface Corner {
  at: Triple;
  color: Color;
  uv: readonly [number, number];
}

const triangle = new Triangle();
const normal = new Vector3();
const lit = new Color();

/** Gathers shapes into one geometry with its light baked in, which costs one draw call. */
export class MeshBuilder {
  /** Where the shapes that follow are put, and how they are lit. */
  readonly frame = new Matrix4();
  light: Light = EVEN_LIGHT;
  /** The bounds of each limb's shapes, in the order of `LIMBS`. */
  readonly limbBounds = LIMBS.map(() => new Box3());
  readonly #positions: number[] = [];
  readonly #colors: number[] = [];
  readonly #uvs: number[] = [];
  /** For each corner, 0 or its limb's number from 1. */
  readonly #limbs: number[] = [];

  add(
    shape: LookPart["shape"],
    size: Triple,
    centre: Triple,
    color: ColorRepresentation,
    turn: Triple = [0, 0, 0],
  ): this {
    this.#addShape(
      { shape, glows: false },
      compose(size, centre, turn).premultiply(this.frame),
      new Color(color),
    );
    return this;
  }

  /** `tint` replaces the look's own colour. */
  addLook(look: Look, size: Triple, tint: ColorRepresentation = look.color): this {
    const inMetres = (shares: readonly number[]): Triple => [
      shares[0] * size[0],
      shares[1] * size[1],
      shares[2] * size[2],
    ];
    for (const part of [...look.parts, ...emblemParts(look)]) {
      const { at, repeat, around } = part;
      for (let copy = 0; copy < (repeat?.count ?? 1) * around; copy++) {
        const centre = at.map((share, axis) => share + Math.floor(copy / around) * (repeat?.step[axis] ?? 0));
        const spin = new Matrix4().makeRotationY((copy * 2 * Math.PI) / around);
        const matrix = compose(inMetres(part.size), inMetres(centre), part.turn)
          .premultiply(spin)
          .premultiply(this.frame);
        this.#addShape(part, matrix, new Color(part.color ?? tint));
      }
    }
    return this;
  }

  /** Four corners, anticlockwise as seen from the front, already lit. */
  addQuad(corners: readonly Corner[]): void {
    for (const index of [0, 1, 2, 0, 2, 3]) {
      const { at, color, uv } = corners[index];
      this.#addCorner(at[0], at[1], at[2], color, uv, 0);
    }
  }

  get corners(): number {
    return this.#limbs.length;
  }

  get hasLimbs(): boolean {
    return this.limbBounds.some((bounds) => !bounds.isEmpty());
  }

  build(): BufferGeometry {
    const geometry = new BufferGeometry();
    geometry.setAttribute("position", new Float32BufferAttribute(this.#positions, 3));
    geometry.setAttribute("color", new Float32BufferAttribute(this.#colors, 3));
    geometry.setAttribute("uv", new Float32BufferAttribute(this.#uvs, 2));
    if (!this.hasLimbs) return geometry;
    geometry.setAttribute(
      "skinIndex",
      new Float32BufferAttribute(
        this.#limbs.flatMap((limb) => [limb, 0, 0, 0]),
        4,
      ),
    );
    geometry.setAttribute(
      "skinWeight",
      new Uint8BufferAttribute(
        this.#limbs.flatMap(() => [255, 0, 0, 0]),
        4,
        true,
      ),
    );
    return geometry;
  }

  #addShape(
    { shape, glows, limb }: Pick<LookPart, "shape" | "glows" | "limb">,
    matrix: Matrix4,
    color: Color,
  ): void {
    const corners = SHAPES[shape];
    const limbIndex = limb ? LIMBS.indexOf(limb) : -1;
    const points = [triangle.a, triangle.b, triangle.c];
    for (let i = 0; i < corners.length; i += 9) {
      for (let k = 0; k < 3; k++) points[k].fromArray(corners, i + 3 * k).applyMatrix4(matrix);
      if (glows) lit.copy(color);
      else shade(this.light, triangle.getNormal(normal), lit).multiply(color);
      for (const point of points) {
        this.#addCorner(point.x, point.y, point.z, lit, PLAIN_UV, limbIndex + 1);
        this.limbBounds[limbIndex]?.expandByPoint(point);
      }
    }
  }

  #addCorner(
    x: number,
    y: number,
    z: number,
    color: Color,
    uv: readonly [number, number],
    limb: number,
  ): void {
    this.#positions.push(x, y, z);
    this.#colors.push(color.r, color.g, color.b);
    this.#uvs.push(uv[0], uv[1]);
    this.#limbs.push(limb);
  }
}

function compose(size: Triple, centre: Triple, turn: Triple): Matrix4 {
  const [x, y, z] = turn.map(MathUtils.degToRad);
  return new Matrix4().compose(
    new Vector3(...centre),
    new Quaternion().setFromEuler(new Euler(x, y, z)),
    new Vector3(...size),
  );
}

export const EMBLEM_COLOR = "#1c1424";

function emblemParts({ emblem }: Look): LookPart[] {
  if (!emblem) return [];
  return [
    {
      shape: emblem,
      size: [0.42, 0.49, 0.14],
      at: [0, 0.44, 0.46],
      turn: [0, 0, 0],
      color: EMBLEM_COLOR,
      glows: true,
      around: 4,
    },
  ];
}
