import {
  Box3,
  BufferAttribute,
  type BufferGeometry,
  Color,
  Euler,
  MathUtils,
  Matrix4,
  Quaternion,
  Triangle,
  Vector3,
} from "three";
import { LIMBS, type Look, type LookPart } from "../../ecs/content/look-schema.ts";
import { colorOf } from "./colors.ts";
import { EVEN_LIGHT, type Light, shade } from "./lighting.ts";
import { SHAPES } from "./shapes.ts";
import { PLAIN_UV } from "./surfaces.ts";
import { toGeometry, VertexBuffer, type Vertices } from "./vertex-buffer.ts";

export type Triple = readonly [number, number, number];

export interface Corner {
  at: Triple;
  color: Color;
  uv: readonly [number, number];
}

const QUAD = [0, 1, 2, 0, 2, 3];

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
  readonly #vertices = new VertexBuffer();
  /** The runs of vertices that belong to limbs, which are numbered from 1. */
  readonly #limbRuns: { limb: number; from: number; to: number }[] = [];

  add(
    shape: LookPart["shape"],
    size: Triple,
    centre: Triple,
    color: string | Color,
    turn: Triple = [0, 0, 0],
  ): this {
    this.#addShape(
      { shape, glows: false },
      compose(size, centre, turn).premultiply(this.frame),
      colorOf(color),
    );
    return this;
  }

  /** `tint` replaces the look's own colour. */
  addLook(look: Look, size: Triple, tint: string | Color = look.color): this {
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
        this.#addShape(part, matrix, colorOf(part.color ?? tint));
      }
    }
    return this;
  }

  /** Four corners, anticlockwise as seen from the front, already lit. */
  addQuad(corners: readonly Corner[]): void {
    for (const index of QUAD) {
      const { at, color, uv } = corners[index];
      this.#vertices.add(at[0], at[1], at[2], color, uv);
    }
  }

  /** Its corners go anticlockwise as seen from the front. */
  addTriangle(a: Triple, b: Triple, c: Triple, color: string | Color): void {
    triangle.a.fromArray(a);
    triangle.b.fromArray(b);
    triangle.c.fromArray(c);
    shade(this.light, triangle.getNormal(normal), lit).multiply(colorOf(color));
    for (const [x, y, z] of [a, b, c]) this.#vertices.add(x, y, z, lit, PLAIN_UV);
  }

  get vertices(): Vertices {
    return this.#vertices.vertices;
  }

  get vertexCount(): number {
    return this.#vertices.count;
  }

  get hasLimbs(): boolean {
    return this.#limbRuns.length > 0;
  }

  build(): BufferGeometry {
    const geometry = toGeometry(this.vertices);
    if (!this.hasLimbs) return geometry;
    const [bones, weights] = [new Uint8Array(4 * this.vertexCount), new Uint8Array(4 * this.vertexCount)];
    for (let vertex = 0; vertex < this.vertexCount; vertex++) weights[4 * vertex] = 255;
    for (const { limb, from, to } of this.#limbRuns)
      for (let corner = from; corner < to; corner++) bones[4 * corner] = limb;
    return geometry
      .setAttribute("skinIndex", new BufferAttribute(bones, 4))
      .setAttribute("skinWeight", new BufferAttribute(weights, 4, true));
  }

  #addShape(
    { shape, glows, limb }: Pick<LookPart, "shape" | "glows" | "limb">,
    matrix: Matrix4,
    color: Color,
  ): void {
    const corners = SHAPES[shape];
    const { a, b, c } = triangle;
    const bounds = limb && this.limbBounds[LIMBS.indexOf(limb)];
    const from = this.vertexCount;
    for (let i = 0; i < corners.length; i += 9) {
      a.fromArray(corners, i).applyMatrix4(matrix);
      b.fromArray(corners, i + 3).applyMatrix4(matrix);
      c.fromArray(corners, i + 6).applyMatrix4(matrix);
      if (glows) lit.copy(color);
      else shade(this.light, triangle.getNormal(normal), lit).multiply(color);
      this.#vertices.add(a.x, a.y, a.z, lit, PLAIN_UV);
      this.#vertices.add(b.x, b.y, b.z, lit, PLAIN_UV);
      this.#vertices.add(c.x, c.y, c.z, lit, PLAIN_UV);
      bounds?.expandByPoint(a).expandByPoint(b).expandByPoint(c);
    }
    if (limb) this.#limbRuns.push({ limb: LIMBS.indexOf(limb) + 1, from, to: this.vertexCount });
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
