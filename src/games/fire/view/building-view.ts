import { BufferGeometry, DoubleSide, Mesh, MeshBasicMaterial, ShaderMaterial } from "three";
import type { Evacuation } from "../../../../ecs/games/fire/evacuation.ts";
import type { Air } from "./air.ts";
import { addWaysOut } from "./exits.ts";
import { addFurniture } from "./furniture.ts";
import type { Lettering } from "./lettering.ts";
import { Tiles } from "./tiles.ts";
import { addMapShell, addPlainShell } from "./walls.ts";
import { Workshop } from "./workshop.ts";

const VERTEX = /* glsl */ `
varying vec3 place;
varying vec3 paint;
void main() {
  place = position;
  paint = color;
  gl_Position = projectionMatrix * viewMatrix * vec4(position, 1.0);
}`;

/** Floor tiles, lamps and skirting are worked out from the place, and take no triangles. */
const FRAGMENT = /* glsl */ `
uniform float ceiling;
varying vec3 place;
varying vec3 paint;
void main() {
  vec3 here = airAt(place);
  vec3 color = paint;
  vec2 blur = fwidth(place.xz) + 0.01;
  vec2 joints = 1.0 - smoothstep(vec2(0.0), blur, abs(fract(place.xz + 0.5) - 0.5));
  float joint = max(joints.x, joints.y) * max(0.0, 1.0 - 6.0 * max(blur.x, blur.y));
  if (abs(place.y) < 0.02) color *= (1.0 - 0.18 * joint) * (1.0 - 0.88 * here.b);
  else if (place.y > ceiling - 0.005) {
    vec2 lamp = 1.0 - smoothstep(vec2(0.0), blur, abs(mod(place.xz, 4.0) - 2.0) - vec2(0.6, 0.2));
    color = mix(color * (1.0 - 0.25 * joint), vec3(1.0, 0.98, 0.9), lamp.x * lamp.y);
  } else if (place.y > 0.0) color *= 0.55 + 0.45 * smoothstep(0.09, 0.12, place.y);
  color = mix(color, color * vec3(1.5, 0.7, 0.3) + 0.08 * FIRELIGHT, here.g * flicker);
  gl_FragColor = vec4(throughAir(color, place, 1.0), 1.0);
}`;

/** A little further off than they are, so that they do not hide themselves. */
const DEPTH_ONLY = {
  colorWrite: false,
  side: DoubleSide,
  fog: false,
  polygonOffset: true,
  polygonOffsetFactor: 1,
  polygonOffsetUnits: 4,
};

/** Vertices that are drawn twice. */
const MOST_HIDING = 30_000;

/** All of a building that never moves, as one mesh. */
export class BuildingView {
  readonly mesh = new Mesh();
  /** The walls again, drawn first and only in depth, so that no smoke is summed for what they hide. */
  readonly #walls = new Mesh(undefined, new MeshBasicMaterial(DEPTH_ONLY));
  readonly #ceiling = { value: 0 };

  constructor(air: Air) {
    const shader = air.shader(VERTEX, FRAGMENT, { ceiling: this.#ceiling });
    this.mesh.material = new ShaderMaterial({ ...shader, vertexColors: true, side: DoubleSide });
    this.#walls.renderOrder = -1;
    this.#walls.frustumCulled = false;
    this.mesh.add(this.#walls);
  }

  show(evacuation: Evacuation, lettering: Lettering): void {
    const { building } = evacuation.site;
    const shop = new Workshop();
    const tiles = building.map && new Tiles(building, building.map);
    addWaysOut(shop, lettering, evacuation);
    const first = shop.vertexCount;
    if (tiles) addMapShell(shop, lettering, building, tiles);
    else addPlainShell(shop, building);
    const shell = Math.min(MOST_HIDING, shop.vertexCount - first);
    if (tiles) addFurniture(shop, tiles);
    this.#ceiling.value = building.file.height;
    this.mesh.geometry.dispose();
    this.mesh.geometry = shop.build();
    this.#walls.geometry.dispose();
    this.#walls.geometry = new BufferGeometry().setAttribute(
      "position",
      this.mesh.geometry.attributes.position,
    );
    this.#walls.geometry.setDrawRange(first, shell);
  }
}
