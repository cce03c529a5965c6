import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  type Color,
  type Mesh,
  Sphere,
  Vector3,
  type Vector3Like,
} from "three";

/** Numbers for each vertex: its place, its colour and its place on the texture. */
const STRIDE = { position: 3, color: 3, uv: 2 } as const;
const FIRST_CAPACITY = 512;

const added = new Vector3();

/** A mesh as the graphics card takes it. It is plain data, which a worker can hand over. */
export interface Vertices {
  positions: Float32Array<ArrayBuffer>;
  colors: Float32Array<ArrayBuffer>;
  uvs: Float32Array<ArrayBuffer>;
  /** Without these, three would go through every vertex on the frame that first draws it. */
  bounds: { center: Vector3Like; radius: number };
}

export function buffersOf({ positions, colors, uvs }: Vertices): ArrayBuffer[] {
  return [positions.buffer, colors.buffer, uvs.buffer];
}

export function toGeometry({ positions, colors, uvs, bounds }: Vertices): BufferGeometry {
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, STRIDE.position))
    .setAttribute("color", new BufferAttribute(colors, STRIDE.color))
    .setAttribute("uv", new BufferAttribute(uvs, STRIDE.uv));
  geometry.boundingSphere = new Sphere(new Vector3().copy(bounds.center), bounds.radius);
  return geometry;
}

export function replaceGeometry(mesh: Mesh, geometry: BufferGeometry): void {
  mesh.geometry.dispose();
  mesh.geometry = geometry;
}

/** Gathers vertices one at a time. */
export class VertexBuffer {
  count = 0;
  /** Kept up as they come, so that finishing a large mesh does not overrun a frame. */
  readonly #box = new Box3();
  #positions: Float32Array = new Float32Array(STRIDE.position * FIRST_CAPACITY);
  #colors: Float32Array = new Float32Array(STRIDE.color * FIRST_CAPACITY);
  #uvs: Float32Array = new Float32Array(STRIDE.uv * FIRST_CAPACITY);

  add(x: number, y: number, z: number, color: Color, uv: readonly [number, number]): void {
    const at = 3 * this.count;
    if (at === this.#positions.length) this.#grow();
    this.#positions[at] = x;
    this.#positions[at + 1] = y;
    this.#positions[at + 2] = z;
    this.#colors[at] = color.r;
    this.#colors[at + 1] = color.g;
    this.#colors[at + 2] = color.b;
    this.#uvs[2 * this.count] = uv[0];
    this.#uvs[2 * this.count + 1] = uv[1];
    this.#box.expandByPoint(added.set(x, y, z));
    this.count++;
  }

  /** Copies, with no room to spare. */
  get vertices(): Vertices {
    const { center, radius } = this.#box.getBoundingSphere(new Sphere());
    return {
      positions: this.#positions.slice(0, STRIDE.position * this.count),
      colors: this.#colors.slice(0, STRIDE.color * this.count),
      uvs: this.#uvs.slice(0, STRIDE.uv * this.count),
      bounds: { center, radius },
    };
  }

  #grow(): void {
    [this.#positions, this.#colors, this.#uvs] = [this.#positions, this.#colors, this.#uvs].map((values) => {
      const larger = new Float32Array(2 * values.length);
      larger.set(values);
      return larger;
    });
  }
}
