import {
  BufferAttribute,
  BufferGeometry,
  type Camera,
  type Color,
  DoubleSide,
  DynamicDrawUsage,
  Mesh,
  MeshBasicMaterial,
  Vector3,
} from "three";
import { forwardX, forwardZ, length, type Point3 } from "../../ecs/core/math.ts";

const CAPACITY = 9000;

/** Metres above the floor, clear of rugs and marks. */
const HOVER = 0.055;

/** The corners of two triangles. One bit says which side a corner is on, and the other which end. */
const QUAD = [0, 1, 2, 1, 3, 2];

/** Shadows, gazes, signs and sparks: all that is see-through and redrawn every frame, in one draw call. */
export class Overlays {
  readonly mesh: Mesh;
  readonly #positions = new BufferAttribute(new Float32Array(3 * CAPACITY), 3).setUsage(DynamicDrawUsage);
  readonly #colors = new BufferAttribute(new Float32Array(4 * CAPACITY), 4).setUsage(DynamicDrawUsage);
  readonly #right = new Vector3();
  #count = 0;

  constructor() {
    const geometry = new BufferGeometry()
      .setAttribute("position", this.#positions)
      .setAttribute("color", this.#colors);
    const material = new MeshBasicMaterial({
      vertexColors: true,
      transparent: true,
      depthWrite: false,
      side: DoubleSide,
    });
    material.forceSinglePass = true;
    this.mesh = new Mesh(geometry, material);
    this.mesh.frustumCulled = false;
  }

  begin(camera: Camera): void {
    this.#count = 0;
    this.#right.setFromMatrixColumn(camera.matrixWorld, 0).setY(0).normalize();
  }

  end(): void {
    this.mesh.geometry.setDrawRange(0, this.#count);
    for (const attribute of [this.#positions, this.#colors]) {
      attribute.addUpdateRange(0, Math.max(1, this.#count) * attribute.itemSize);
      attribute.needsUpdate = true;
    }
  }

  /** A patch on the floor that fades towards its edge: a whole ellipse, or `spread` radians about `yaw`. */
  fan(
    centre: Point3,
    radiusX: number,
    radiusZ: number,
    color: Color,
    alpha: number,
    yaw = 0,
    spread = 2 * Math.PI,
  ): void {
    const slices = 12;
    for (let slice = 0; slice < slices && this.#hasRoom; slice++) {
      this.#corner(centre.x, centre.y + HOVER, centre.z, color, alpha);
      for (let edge = slice; edge <= slice + 1; edge++) {
        const angle = yaw + spread * (edge / slices - 0.5);
        this.#corner(
          centre.x + forwardX(angle) * radiusX,
          centre.y + HOVER,
          centre.z + forwardZ(angle) * radiusZ,
          color,
          0,
        );
      }
    }
  }

  /** A rectangle on the floor, along the world's axes. */
  tile({ x, y, z }: Point3, halfX: number, halfZ: number, color: Color, alpha: number): void {
    if (!this.#hasRoom) return;
    for (const corner of QUAD)
      this.#corner(
        x + (corner & 1 ? halfX : -halfX),
        y + HOVER,
        z + (corner & 2 ? halfZ : -halfZ),
        color,
        alpha,
      );
  }

  /** The edge of a rectangle on the floor, `width` metres inwards. */
  outline(
    { x, y, z }: Point3,
    halfX: number,
    halfZ: number,
    width: number,
    color: Color,
    alpha: number,
  ): void {
    const half = width / 2;
    for (const side of [-1, 1]) {
      this.tile({ x: x + side * (halfX - half), y, z }, half, halfZ, color, alpha);
      this.tile({ x, y, z: z + side * (halfZ - half) }, halfX - width, half, color, alpha);
    }
  }

  /** A level sliver, pointed at its front, that shows from above and from the side. */
  dart(tip: Point3, yaw: number, metres: number, halfWidth: number, color: Color, tail: Color): void {
    const [x, z] = [forwardX(yaw), forwardZ(yaw)];
    if (!this.#hasRoom) return;
    for (const flat of [0, 1]) {
      this.#corner(tip.x, tip.y, tip.z, color, 1);
      for (const side of [-halfWidth, halfWidth])
        this.#corner(
          tip.x - x * metres - z * side * flat,
          tip.y + side * (1 - flat),
          tip.z - z * metres + x * side * flat,
          tail,
          1,
        );
    }
  }

  /** A line between any two places, that shows from above and from the side. */
  beam(from: Point3, to: Point3, halfWidth: number, color: Color, alpha: number): void {
    const scale = halfWidth / (length(to.x - from.x, to.z - from.z) || 1);
    for (let flat = 0; flat <= 1 && this.#hasRoom; flat++) {
      for (const corner of QUAD) {
        const [{ x, y, z }, side] = [corner & 2 ? to : from, corner & 1 ? 1 : -1];
        this.#corner(
          x + side * flat * scale * (from.z - to.z),
          y + side * (1 - flat) * halfWidth,
          z + side * flat * scale * (to.x - from.x),
          color,
          alpha,
        );
      }
    }
  }

  /** An upright triangle that faces the camera and fades towards its tip. */
  tongue(foot: Point3, height: number, halfWidth: number, color: Color, tip: Color): void {
    if (!this.#hasRoom) return;
    for (const side of [-halfWidth, halfWidth])
      this.#corner(foot.x + this.#right.x * side, foot.y, foot.z + this.#right.z * side, color, 0.9);
    this.#corner(foot.x, foot.y + height, foot.z, tip, 0.35);
  }

  /** An arrow on the floor. */
  arrow(from: Point3, yaw: number, metres: number, halfWidth: number, color: Color, alpha: number): void {
    const [x, z] = [forwardX(yaw), forwardZ(yaw)];
    const shaft = metres - halfWidth;
    const outline = [
      [0, -1],
      [0, 1],
      [shaft, 1],
      [0, -1],
      [shaft, 1],
      [shaft, -1],
      [shaft, -1],
      [shaft, 1],
      [metres, 0],
    ];
    if (!this.#hasRoom) return;
    for (const [along, side] of outline) {
      this.#corner(
        from.x + x * along - z * side * halfWidth,
        from.y + HOVER,
        from.z + z * along + x * side * halfWidth,
        color,
        alpha,
      );
    }
  }

  /** An upright stroke that faces the camera, between two points given in metres right of and above `at`. */
  stroke(at: Point3, [x1, y1, x2, y2]: readonly number[], width: number, color: Color, alpha = 1): void {
    const scale = width / 2 / length(x2 - x1, y2 - y1);
    const sideX = (y1 - y2) * scale;
    const sideY = (x2 - x1) * scale;
    if (!this.#hasRoom) return;
    for (const corner of QUAD) {
      const sign = corner & 1 ? 1 : -1;
      const right = (corner & 2 ? x2 : x1) + sign * sideX;
      this.#corner(
        at.x + this.#right.x * right,
        at.y + (corner & 2 ? y2 : y1) + sign * sideY,
        at.z + this.#right.z * right,
        color,
        alpha,
      );
    }
  }

  get #hasRoom(): boolean {
    return this.#count + 9 <= CAPACITY;
  }

  #corner(x: number, y: number, z: number, color: Color, alpha: number): void {
    // Not by three's setters, which every kind of array goes through, so that V8 boxes each number.
    const places = this.#positions.array;
    const colors = this.#colors.array;
    const index = this.#count++;
    places[3 * index] = x;
    places[3 * index + 1] = y;
    places[3 * index + 2] = z;
    colors[4 * index] = color.r;
    colors[4 * index + 1] = color.g;
    colors[4 * index + 2] = color.b;
    colors[4 * index + 3] = alpha;
  }
}
