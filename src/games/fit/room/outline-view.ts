import {
  BoxGeometry,
  BufferGeometry,
  DoubleSide,
  EdgesGeometry,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  ShaderMaterial,
  Vector4,
} from "three";
import { distance, type Point3 } from "../../../../ecs/core/math.ts";
import { type Alignment, toPlan } from "../../../../ecs/games/fit/spaces/alignment.ts";
import { type SpaceFile, toPoint } from "../../../../ecs/games/fit/spaces/space-file.ts";
import { unionOf } from "../../../../ecs/space/plans/polygons.ts";
import { type Wall, wallsOfRing } from "../../../../ecs/space/plans/walls.ts";

/** Metres to which walls are drawn. So is the warning for low furniture, since nobody watches their shins. */
const TALL = 2.3;

/** Under the menus, and over everything else. */
const ORDER = 8;

/** The corners of two triangles. One bit says which end of a side a corner is at, and the other whether it is the top. */
const QUAD = [0, 1, 2, 1, 3, 2];

const VERTEX = `
attribute vec3 side;
varying vec3 place;
varying vec3 onSide;
void main() {
  place = position;
  onSide = side;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}`;

const FRAGMENT = `
uniform float whole;
uniform vec4 near[3];
varying vec3 place;
varying vec3 onSide;
float line(float metres) {
  float width = fwidth(metres);
  return 1.0 - smoothstep(0.004, 0.004 + 1.5 * width, abs(metres));
}
void main() {
  float top = onSide.z;
  vec2 cell = vec2(onSide.x, place.y);
  vec2 toGrid = (abs(fract(cell / 0.25 + 0.5) - 0.5)) * 0.25;
  float edge = max(max(line(place.y), line(place.y - top)), max(line(onSide.x), line(onSide.y)));
  float grid = max(line(toGrid.x), line(toGrid.y));
  float isSolid = step(place.y, top + 0.01);
  float warning = near[0].w * (1.0 - smoothstep(0.5, 1.2, distance(place.xz, near[0].xz))) * mix(0.45, 1.0, isSolid);
  for (int hand = 1; hand < 3; hand++)
    warning = max(warning, isSolid * near[hand].w * (1.0 - smoothstep(0.2, 0.6, distance(place, near[hand].xyz))));
  float outline = whole * isSolid * max(edge, 0.05 + 0.2 * grid);
  float alpha = max(outline, warning * max(0.3, max(edge, grid)));
  if (alpha < 0.01) discard;
  vec3 plain = top >= ${TALL.toFixed(1)} ? vec3(0.35, 0.9, 1.0) : vec3(1.0, 0.75, 0.25);
  gl_FragColor = vec4(mix(vec3(1.0, 0.2, 0.15), plain, whole), alpha);
}`;

/** The real walls and furniture, drawn through everything: whole for checking, and in play as a warning where they are near. */
export class OutlineView {
  /** In the play area's own space. */
  readonly root = new Group();
  /** For the body and each hand: where it is in the room's space, and from 0 to 1 how strong a warning it gets. */
  readonly near = [new Vector4(), new Vector4(), new Vector4()];
  readonly #whole = { value: 0 };
  readonly #sides = new Mesh(
    new BufferGeometry(),
    new ShaderMaterial({
      uniforms: { whole: this.#whole, near: { value: this.near } },
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      transparent: true,
      depthTest: false,
      side: DoubleSide,
      forceSinglePass: true,
    }),
  );
  readonly #band = new LineSegments(
    new EdgesGeometry(new BoxGeometry().translate(0.5, 0.5, 0.5)),
    new LineBasicMaterial({ color: "#ffffff", depthTest: false, fog: false }),
  );
  #file: SpaceFile | undefined;

  constructor() {
    this.#sides.renderOrder = this.#band.renderOrder = ORDER;
    this.#sides.frustumCulled = this.#sides.visible = this.#band.visible = false;
    this.root.add(this.#sides, this.#band);
  }

  get isShowing(): boolean {
    return this.#sides.visible;
  }

  /** Once a frame, after `near` has been set. */
  update(file: SpaceFile | undefined, { x, z, angle }: Alignment, isWhole: boolean): void {
    if (file && file !== this.#file) {
      this.#sides.geometry.dispose();
      this.#sides.geometry = buildSides(file);
      this.#file = file;
    }
    this.root.position.set(x, 0, z);
    this.root.rotation.y = -angle;
    this.#whole.value = Number(isWhole);
    this.#sides.visible = file !== undefined && (isWhole || this.near.some(({ w }) => w > 0));
  }

  /** Shows the box that a second mark would make. Its corners are in the room's space. */
  stretch(band: { from: Point3; to: Point3; angle: number } | undefined): void {
    this.#band.visible = band !== undefined;
    if (!band) return;
    const { from, to, angle } = band;
    const far = toPlan({ x: from.x, z: from.z, angle }, to);
    this.#band.position.set(from.x, 0, from.z);
    this.#band.rotation.y = -angle;
    this.#band.scale.set(far.x || 1e-4, Math.max(from.y, to.y, 1e-4), far.z || 1e-4);
  }
}

function buildSides({ floor, obstacles }: SpaceFile): BufferGeometry {
  const [places, sides]: number[][] = [[], []];
  const add = ({ from, to }: Wall, top: number): void => {
    const metres = distance(from, to);
    for (const corner of QUAD) {
      const { x, z } = corner & 1 ? to : from;
      places.push(x, corner & 2 ? Math.max(TALL, top) : 0, z);
      // Metres from each end, and the real height.
      sides.push(corner & 1 ? metres : 0, corner & 1 ? 0 : metres, top);
    }
  };
  const rings = floor.length > 0 ? unionOf(floor.map((outline) => [outline.map(toPoint)])).flat() : [];
  for (const wall of rings.flatMap(wallsOfRing)) add(wall, TALL);
  for (const { outline, height } of obstacles)
    for (const wall of wallsOfRing(outline.map(toPoint))) add(wall, height);
  return new BufferGeometry()
    .setAttribute("position", new Float32BufferAttribute(places, 3))
    .setAttribute("side", new Float32BufferAttribute(sides, 3));
}
