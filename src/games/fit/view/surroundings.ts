import { BufferAttribute, type BufferGeometry, Color, IcosahedronGeometry, MathUtils, Vector3 } from "three";
import { createRandom, randomBetween, randomIndex } from "../../../../ecs/core/random.ts";
import type { Raster } from "../../../../ecs/games/fit/synthesis/raster.ts";
import type { Theme } from "../../../../ecs/games/fit/theme.ts";
import { colorOf } from "../../../view/colors.ts";
import type { Light } from "../../../view/lighting.ts";
import { MeshBuilder } from "../../../view/mesh-builder.ts";
import { addPatternedBox } from "../../../view/patterned-faces.ts";

/** Metres: from a level to where its surroundings have faded into the horizon, and to the sky. */
export const FURTHEST = 26;
const SKY = 120;

/** Metres under the ground, so that the two do not flicker. */
const BEYOND = -0.02;

const PROPS = 56;

export function lightOf({ sky }: Theme): Light {
  const ambient = colorOf(sky.horizon).clone().lerp(colorOf(sky.sun), 0.7);
  return {
    illumination: {
      towards: new Vector3(-0.5, 0.75, 0.3).normalize(),
      direct: colorOf(sky.sun),
      above: ambient.clone().multiplyScalar(0.75),
      below: ambient.clone().multiplyScalar(0.5),
    },
    sun: 0.45,
    lamps: new Color(0, 0, 0),
  };
}

/** Seen from inside. */
export function buildSky({ sky }: Theme): BufferGeometry {
  const geometry = new IcosahedronGeometry(SKY, 5).scale(-1, 1, 1);
  const places = geometry.getAttribute("position");
  const colors = new BufferAttribute(new Float32Array(3 * places.count), 3);
  for (let index = 0; index < places.count; index++) {
    const share = MathUtils.smoothstep(places.getY(index) / SKY, 0, 0.55);
    const { r, g, b } = colorOf(sky.horizon).clone().lerp(colorOf(sky.above), share);
    colors.setXYZ(index, r, g, b);
  }
  return geometry.setAttribute("color", colors);
}

/** What lies outside the fences of any round on this plan. Nothing in it is near enough to be reached for. */
export function buildSurroundings(theme: Theme, { columns, rows, step }: Raster): BufferGeometry {
  const builder = Object.assign(new MeshBuilder(), { light: lightOf(theme) });
  const [width, depth] = [columns * step, rows * step];
  addPatternedBox(
    builder,
    [-FURTHEST, BEYOND, -FURTHEST],
    [width + FURTHEST, BEYOND, depth + FURTHEST],
    theme.beyond,
  );
  const random = createRandom(1);
  const { backdrop } = theme.pieces;
  for (let count = 0; count < PROPS; count++) {
    const { look, size } = backdrop[randomIndex(random, backdrop.length)];
    const scale = randomBetween(random, 0.7, 1.1);
    const out = 1 + Math.max(size[0], size[2]) * randomBetween(random, 0.6, 3);
    const along = random();
    const [x, z] =
      count % 2 === 0
        ? [count % 4 === 0 ? -out : width + out, along * (depth + 2 * out) - out]
        : [along * (width + 2 * out) - out, count % 4 === 1 ? -out : depth + out];
    builder.frame.makeRotationY(randomBetween(random, 0, 2 * Math.PI)).setPosition(x, BEYOND, z);
    builder.addLook(look, [scale * size[0], scale * size[1], scale * size[2]]);
  }
  return builder.build();
}
