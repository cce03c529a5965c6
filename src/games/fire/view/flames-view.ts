import { BufferAttribute, BufferGeometry, DoubleSide, Mesh, ShaderMaterial, Vector2 } from "three";
import { distance } from "../../../../ecs/core/math.ts";
import { createRandom, randomBetween, randomIndex } from "../../../../ecs/core/random.ts";
import { MOST_FIRES } from "../../../../ecs/games/fire/buildings/limits.ts";
import type { Evacuation } from "../../../../ecs/games/fire/evacuation.ts";
import { type Flames, reachOf } from "../../../../ecs/games/fire/flames/flames.ts";
import type { Air } from "./air.ts";

/** Tongues of flame for each m² of a fire, and the least and the most that one has. */
const TONGUES = { density: 16, least: 16, most: 130 };

/** Each tongue is a kite of two triangles, given as [across, up]. */
const KITE = [
  [0, 0],
  [1, 0.28],
  [-1, 0.28],
  [-1, 0.28],
  [1, 0.28],
  [0, 1],
];

/** `position` is its foot, and `tongue` the fire's index, the metres from its centre, and a random number. */
const VERTEX = /* glsl */ `
uniform vec2 fires[${MOST_FIRES}];
uniform float time;
attribute vec3 tongue;
attribute vec2 corner;
varying vec3 place;
varying float heat;
void main() {
  vec2 fire = fires[int(tongue.x)];
  float size = smoothstep(0.0, 0.15, fire.x - tongue.y);
  float age = fract(time * (0.8 + 0.7 * tongue.z) + 13.0 * tongue.z);
  float middling = 1.0 - 0.55 * tongue.y / max(fire.x, 0.01);
  float height = size * (0.5 + 1.5 * fire.y) * middling * (0.65 + 0.5 * fract(7.0 * tongue.z));
  float swell = 0.35 + 0.65 * sin(3.1416 * age);
  vec2 sight = normalize(position.xz - cameraPosition.xz);
  float across = corner.x * size * swell * (0.14 + 0.13 * fire.y) + corner.y * corner.y * 0.14 * size * sin(5.0 * time + 40.0 * tongue.z);
  place = position + vec3(-sight.y * across, height * (corner.y * swell + 0.3 * age * age) - 0.05, sight.x * across);
  heat = 1.0 - 0.75 * corner.y - 0.3 * abs(corner.x) - 0.3 * fract(3.0 * tongue.z);
  gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
}`;

const FRAGMENT = /* glsl */ `
varying vec3 place;
varying float heat;
void main() {
  vec3 color = mix(vec3(0.85, 0.06, 0.01), vec3(1.0, 0.35, 0.02), smoothstep(0.0, 0.4, heat));
  color = mix(color, vec3(1.0, 0.88, 0.35), smoothstep(0.4, 0.85, heat));
  gl_FragColor = vec4(throughAir(color, place, 0.35), 1.0);
}`;

/** Every fire, in one draw call. The flames are solid, since layers of see-through ones are what slows a headset. */
export class FlamesView {
  readonly mesh = new Mesh();
  /** By fire, its reach in metres and its strength. */
  readonly #fires = Array.from({ length: MOST_FIRES }, () => new Vector2());

  constructor(air: Air) {
    const shader = air.shader(VERTEX, FRAGMENT, { fires: { value: this.#fires } });
    this.mesh.material = new ShaderMaterial({ ...shader, side: DoubleSide });
    this.mesh.frustumCulled = false;
  }

  show({ flames, plan: { grid } }: Evacuation): void {
    const random = createRandom(1);
    const values = { position: [] as number[], tongue: [] as number[], corner: [] as number[] };
    for (const [index, each] of flames.entries()) {
      const { burning } = each.fire;
      const count = Math.min(TONGUES.most, TONGUES.least + TONGUES.density * burning.length * grid.cell ** 2);
      for (let tongue = 0; tongue < count; tongue++) {
        // A few are at the very middle, for the last embers.
        const cell = grid.centreOf(
          tongue < 4 ? each.fire.cell : burning[randomIndex(random, burning.length)],
        );
        const scatter = tongue < 4 ? 0.06 : grid.cell / 2;
        const [x, z] = [cell.x, cell.z].map((middle) => middle + randomBetween(random, -scatter, scatter));
        const chance = random();
        for (const corner of KITE) {
          values.position.push(x, 0, z);
          values.tongue.push(index, distance({ x, z }, each), chance);
          values.corner.push(...corner);
        }
      }
    }
    this.mesh.geometry.dispose();
    this.mesh.geometry = new BufferGeometry();
    for (const [name, all] of Object.entries(values))
      this.mesh.geometry.setAttribute(
        name,
        new BufferAttribute(new Float32Array(all), name === "corner" ? 2 : 3),
      );
  }

  update(flames: readonly Flames[]): void {
    for (const [index, each] of flames.entries()) this.#fires[index].set(reachOf(each), each.strength);
  }
}
