import {
  BufferAttribute,
  DynamicDrawUsage,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  ShaderMaterial,
} from "three";
import { BUILDING_LIMITS } from "../../../../ecs/games/fire/buildings/limits.ts";
import type { Triple } from "../../../view/mesh-builder.ts";
import type { Air } from "./air.ts";
import { Workshop } from "./workshop.ts";

/** How one person is shown on one frame. All but the place and the angles go from 0 to 1. */
export interface Figure {
  x: number;
  z: number;
  yaw: number;
  /** Radians through the walk. */
  phase: number;
  stride: number;
  crawl: number;
  wave: number;
  cough: number;
}

const LIMB = { trunk: 0, head: 1, leftArm: 2, rightArm: 3, leftLeg: 4, rightLeg: 5 };
const CLOTH = { shirt: 0, trousers: 1, skin: 2, hair: 3, eyes: 4 };

const PARTS: [limb: number, cloth: number, size: Triple, centre: Triple][] = [
  [LIMB.trunk, CLOTH.shirt, [0.34, 0.54, 0.2], [0, 1.05, 0]],
  [LIMB.head, CLOTH.skin, [0.21, 0.24, 0.21], [0, 1.46, 0]],
  [LIMB.head, CLOTH.hair, [0.23, 0.17, 0.21], [0, 1.53, 0.02]],
  [LIMB.leftArm, CLOTH.shirt, [0.09, 0.42, 0.1], [-0.22, 1.1, 0]],
  [LIMB.rightArm, CLOTH.shirt, [0.09, 0.42, 0.1], [0.22, 1.1, 0]],
  [LIMB.leftArm, CLOTH.skin, [0.08, 0.12, 0.08], [-0.22, 0.83, 0]],
  [LIMB.rightArm, CLOTH.skin, [0.08, 0.12, 0.08], [0.22, 0.83, 0]],
  [LIMB.leftLeg, CLOTH.trousers, [0.14, 0.78, 0.16], [-0.09, 0.39, 0]],
  [LIMB.rightLeg, CLOTH.trousers, [0.14, 0.78, 0.16], [0.09, 0.39, 0]],
];

/** Numbers for each person: `stance`, `pose`, and one from which their looks follow. */
const STRIDE = 9;

const VERTEX = /* glsl */ `
uniform float time;
attribute vec2 part;
attribute vec4 stance;
attribute vec4 pose;
attribute float looks;
varying vec3 place;
varying vec3 paint;

/* Forwards about a level axis at this height. */
vec3 bend(vec3 point, float height, float angle) {
  float y = point.y - height;
  return vec3(point.x, height + y * cos(angle) + point.z * sin(angle), point.z * cos(angle) - y * sin(angle));
}

void main() {
  float limb = part.x;
  float swing = sin(stance.w) * pose.x * (mod(limb, 2.0) < 0.5 ? 1.0 : -1.0);
  float lean = 1.4 * pose.y + (1.0 - pose.y) * (0.12 * pose.x + pose.w * (0.4 + 0.08 * sin(14.0 * time + looks)));
  vec3 point = position;
  if (limb == ${LIMB.head}.0) point = bend(point, 1.34, -1.1 * pose.y);
  if (limb == ${LIMB.leftArm}.0) point = bend(point, 1.28, mix(0.7 * swing - 2.1 * pose.w, 0.4 * swing - 1.5, pose.y));
  if (limb == ${LIMB.rightArm}.0)
    point = bend(point, 1.28, mix(mix(0.7 * swing, 0.4 * swing - 1.5, pose.y), 0.25 * sin(9.0 * time + looks) - 2.9, pose.z));
  point = limb < ${LIMB.leftLeg}.0 ? bend(point, 0.78, lean) : bend(point, 0.78, mix(-0.7 * swing, 1.0 - 0.2 * swing, pose.y));
  point.y += 0.03 * abs(swing) - 0.33 * pose.y;
  point *= 0.94 + 0.14 * fract(looks * 0.377);
  float c = cos(stance.z);
  float s = sin(stance.z);
  place = vec3(stance.x + c * point.x + s * point.z, point.y, stance.y - s * point.x + c * point.z);

  vec3 shirt = 0.42 + 0.38 * cos(6.283 * (looks * 0.618 + vec3(0.0, 0.33, 0.67)));
  vec3 trousers = mix(vec3(0.04, 0.07, 0.17), vec3(0.2, 0.17, 0.12), fract(looks * 0.43));
  vec3 skin = mix(vec3(0.9, 0.6, 0.42), vec3(0.16, 0.08, 0.04), fract(looks * 0.71));
  vec3 hair = mix(vec3(0.02), vec3(0.4, 0.22, 0.06), pow(fract(looks * 0.29), 3.0));
  float cloth = part.y;
  paint = 1.3 * color * (cloth < 0.5 ? shirt : cloth < 1.5 ? trousers : cloth < 2.5 ? skin : cloth < 3.5 ? hair : vec3(0.01));
  gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
}`;

const FRAGMENT = /* glsl */ `
varying vec3 place;
varying vec3 paint;
void main() {
  gl_FragColor = vec4(throughAir(paint, place, 1.0), 1.0);
}`;

/** Draws people, however many, in one call. Their limbs are moved by the graphics card. */
export class Figures {
  readonly mesh: Mesh<InstancedBufferGeometry>;
  readonly #buffer = new InstancedInterleavedBuffer(
    new Float32Array(STRIDE * BUILDING_LIMITS.people),
    STRIDE,
  );

  constructor(air: Air) {
    const geometry = buildBody();
    this.#buffer.setUsage(DynamicDrawUsage);
    geometry.setAttribute("stance", new InterleavedBufferAttribute(this.#buffer, 4, 0));
    geometry.setAttribute("pose", new InterleavedBufferAttribute(this.#buffer, 4, 4));
    geometry.setAttribute("looks", new InterleavedBufferAttribute(this.#buffer, 1, 8));
    this.mesh = new Mesh(
      geometry,
      new ShaderMaterial({ ...air.shader(VERTEX, FRAGMENT), vertexColors: true }),
    );
    this.mesh.frustumCulled = false;
  }

  begin(): void {
    this.mesh.geometry.instanceCount = 0;
    this.#buffer.needsUpdate = true;
  }

  /** One index always looks the same. */
  add(index: number, { x, z, yaw, phase, stride, crawl, wave, cough }: Figure): void {
    const { array } = this.#buffer;
    const at = STRIDE * this.mesh.geometry.instanceCount++;
    array[at] = x;
    array[at + 1] = z;
    array[at + 2] = yaw;
    array[at + 3] = phase;
    array[at + 4] = stride;
    array[at + 5] = crawl;
    array[at + 6] = wave;
    array[at + 7] = cough;
    array[at + 8] = index;
  }
}

function buildBody(): InstancedBufferGeometry {
  const shop = new Workshop();
  const parts: number[] = [];
  const assign = (limb: number, cloth: number): void => {
    while (parts.length < 2 * shop.vertexCount) parts.push(limb, cloth);
  };
  for (const [limb, cloth, size, centre] of PARTS) {
    shop.box(size, centre, "#ffffff");
    assign(limb, cloth);
  }
  for (const x of [-0.05, 0.05]) shop.pane([0.03, 0.04], [x, 1.47, -0.108], "#ffffff");
  assign(LIMB.head, CLOTH.eyes);
  const { attributes } = shop.build();
  return new InstancedBufferGeometry()
    .setAttribute("position", attributes.position)
    .setAttribute("color", attributes.color)
    .setAttribute("part", new BufferAttribute(new Float32Array(parts), 2));
}
