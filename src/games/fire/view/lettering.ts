import {
  BufferAttribute,
  BufferGeometry,
  CanvasTexture,
  DynamicDrawUsage,
  Mesh,
  ShaderMaterial,
  SRGBColorSpace,
} from "three";
import type { Point, Point3 } from "../../../../ecs/core/math.ts";
import type { Air } from "./air.ts";

const STYLES = {
  exit: { paper: "#0c9a48", ink: "#ffffff", opacity: 0.45 },
  plate: { paper: "#27364f", ink: "#ffffff", opacity: 1 },
  speech: { paper: "#fffaf0", ink: "#1b1830", opacity: 0.2 },
  cry: { paper: "#ffd24a", ink: "#1b1830", opacity: 0.2 },
} as const;

export type Style = keyof typeof STYLES;

/** Pixels of the texture, and of one text's place in it. */
const ATLAS = 1024;
const SLOT = { width: 256, height: 48 };
const ACROSS = ATLAS / SLOT.width;
const SLOTS = ACROSS * Math.floor(ATLAS / SLOT.height);

const MOST_SIGNS = 1000;
export const MOST_BALLOONS = 16;

const VERTEX = /* glsl */ `
attribute vec3 mark;
varying vec3 place;
varying vec3 marked;
void main() {
  place = position;
  marked = mark;
  gl_Position = projectionMatrix * viewMatrix * vec4(position, 1.0);
}`;

const FRAGMENT = /* glsl */ `
uniform sampler2D atlas;
varying vec3 place;
varying vec3 marked;
void main() {
  gl_FragColor = vec4(throughAir(texture2D(atlas, marked.xy).rgb, place, marked.z), 1.0);
}`;

/** Every sign, and what the occupants call out, from one texture and in one draw call. */
export class Lettering {
  readonly mesh: Mesh;
  readonly #canvas = Object.assign(document.createElement("canvas"), { width: ATLAS, height: ATLAS });
  readonly #texture = new CanvasTexture(this.#canvas);
  readonly #slots = new Map<string, { u: number; v: number; pixels: number }>();
  readonly #positions = createAttribute();
  /** A place in the texture, and how much the smoke hides it. */
  readonly #marks = createAttribute();
  #signs = 0;
  #count = 0;

  constructor(air: Air) {
    Object.assign(this.#texture, { colorSpace: SRGBColorSpace, flipY: false, anisotropy: 4 });
    const geometry = new BufferGeometry()
      .setAttribute("position", this.#positions)
      .setAttribute("mark", this.#marks);
    this.mesh = new Mesh(
      geometry,
      new ShaderMaterial(air.shader(VERTEX, FRAGMENT, { atlas: { value: this.#texture } })),
    );
    this.mesh.frustumCulled = false;
  }

  /** Takes down the signs, and paints texts that are sure to be needed. */
  clear(texts: readonly [string, Style][]): void {
    this.#slots.clear();
    this.#signs = this.#count = 0;
    for (const [text, style] of texts) this.#slotOf(text, style);
  }

  addSign(text: string, style: Style, at: Point3, facing: Point, height: number): void {
    if (this.#signs === MOST_SIGNS) return;
    this.#count = this.#signs;
    this.addBalloon(text, style, at, facing, height);
    this.#signs = this.#count;
    this.#positions.addUpdateRange(18 * (this.#signs - 1), 18);
    this.#marks.addUpdateRange(18 * (this.#signs - 1), 18);
  }

  /** Call on each frame, before that frame's balloons. */
  begin(): void {
    this.#count = this.#signs;
  }

  addBalloon(text: string, style: Style, at: Point3, facing: Point, height: number): void {
    const slot = this.#slotOf(text, style);
    if (!slot || this.#count === MOST_SIGNS + MOST_BALLOONS) return;
    const halfWidth = (height * slot.pixels) / SLOT.height / 2;
    for (const [index, corner] of [0, 1, 3, 0, 3, 2].entries()) {
      const [right, up, vertex] = [corner & 1, corner >> 1, 6 * this.#count + index];
      const across = (2 * right - 1) * halfWidth;
      this.#positions.setXYZ(
        vertex,
        at.x + across * facing.z,
        at.y + (up - 0.5) * height,
        at.z - across * facing.x,
      );
      // Two pixels in, so that its neighbours do not bleed into it.
      const [u, v] = [slot.u + 2 + right * (slot.pixels - 4), slot.v + 2 + (1 - up) * (SLOT.height - 4)];
      this.#marks.setXYZ(vertex, u / ATLAS, v / ATLAS, STYLES[style].opacity);
    }
    this.#count++;
  }

  end(): void {
    this.mesh.geometry.setDrawRange(0, 6 * this.#count);
    for (const attribute of [this.#positions, this.#marks]) {
      attribute.addUpdateRange(18 * this.#signs, 18 * MOST_BALLOONS);
      attribute.needsUpdate = true;
    }
  }

  /** None, once the texture is full. */
  #slotOf(text: string, style: Style): { u: number; v: number; pixels: number } | undefined {
    const [key, { size }] = [`${style} ${text}`, this.#slots];
    if (this.#slots.has(key) || size === SLOTS) return this.#slots.get(key);
    const pen = this.#canvas.getContext("2d") as CanvasRenderingContext2D;
    const [u, v] = [(size % ACROSS) * SLOT.width, Math.floor(size / ACROSS) * SLOT.height];
    Object.assign(pen, {
      font: "700 32px system-ui, sans-serif",
      textAlign: "center",
      textBaseline: "middle",
    });
    const pixels = Math.min(SLOT.width, Math.ceil(pen.measureText(text).width) + 28);
    pen.fillStyle = STYLES[style].paper;
    pen.fillRect(u, v, SLOT.width, SLOT.height);
    pen.fillStyle = STYLES[style].ink;
    pen.fillText(text, u + pixels / 2, v + SLOT.height / 2 + 2, pixels - 20);
    this.#texture.needsUpdate = true;
    return this.#slots.set(key, { u, v, pixels }).get(key);
  }
}

function createAttribute(): BufferAttribute {
  return new BufferAttribute(new Float32Array(18 * (MOST_SIGNS + MOST_BALLOONS)), 3).setUsage(
    DynamicDrawUsage,
  );
}
