import { Color, DataTexture, LinearFilter, type ShaderMaterialParameters, Vector4 } from "three";
import type { Evacuation } from "../../../../ecs/games/fire/evacuation.ts";
import { SMOKE_FLOOR } from "../../../../ecs/games/fire/smoke.ts";
import { canMeet, type Glow, glowOf, isStale } from "./glow.ts";

export const SMOKE_COLOR = new Color("#4b4a4e");

/** The share of light that a metre of the thickest smoke stops, overhead and near the floor. */
export const EXTINCTION = { high: 0.5, low: 0.06 };

const float = (value: number): string => value.toFixed(4);

/**
 * Smoke is no object. Each shader sums it along the line from the eye, from a texture of the plan, so the thickest
 * smoke costs no more than clear air and nothing is drawn twice.
 */
const THROUGH_AIR = /* glsl */ `
uniform sampler2D air;
uniform vec4 airFrame;
uniform float thickness;
uniform float time;
uniform float flicker;
const vec3 SMOKE = vec3(${SMOKE_COLOR.toArray().map(float)});
const vec3 FIRELIGHT = vec3(1.0, 0.27, 0.04);

/* Smoke, firelight and soot. */
vec3 airAt(vec3 place) {
  return texture2D(air, place.xz * airFrame.xy + airFrame.zw).rgb;
}

vec3 throughAir(vec3 color, vec3 place, float opacity) {
  vec3 ray = place - cameraPosition;
  float metres = length(ray);
  ray *= min(metres, 30.0) / metres;
  metres = min(metres, 30.0);
  // Four stretches, shorter near the eye, which is where thick smoke has all its effect.
  const vec4 MIDDLES = vec4(0.04, 0.17, 0.41, 0.78);
  const vec4 SHARES = vec4(0.08, 0.18, 0.3, 0.44);
  vec2 a = airAt(cameraPosition + ray * MIDDLES.x).rg;
  vec2 b = airAt(cameraPosition + ray * MIDDLES.y).rg;
  vec2 c = airAt(cameraPosition + ray * MIDDLES.z).rg;
  vec2 d = airAt(cameraPosition + ray * MIDDLES.w).rg;
  vec2 drift = cameraPosition.xz + ray.xz * (2.5 / max(metres, 2.5));
  float billow = sin(1.9 * drift.x + 0.7 * time) * sin(1.6 * drift.y - 0.5 * time);
  vec4 heights = cameraPosition.y + ray.y * MIDDLES - ${float(SMOKE_FLOOR)} + 0.08 * billow;
  vec4 overhead = clamp(0.5 + heights / (0.5 + abs(ray.y) * SHARES), 0.0, 1.0);
  vec4 parts = vec4(a.x, b.x, c.x, d.x) * SHARES * mix(vec4(${float(EXTINCTION.low)}), vec4(${float(EXTINCTION.high)}), overhead);
  parts *= metres * thickness * (1.0 + 0.15 * billow);
  vec4 before = vec4(0.0, parts.x, parts.x + parts.y, parts.x + parts.y + parts.z);
  // The nearer smoke hides the glow of what is behind it.
  vec4 seen = parts / (1.0 + before * before * 2.0) / (1.0 + parts);
  float lit = dot(seen, vec4(a.y, b.y, c.y, d.y));
  float hidden = 1.0 - exp(-(before.w + parts.w) * opacity);
  return mix(color, SMOKE, hidden) + 0.3 * lit * flicker * opacity * FIRELIGHT;
}
`;

/** What hangs over each cell of the plan, for every shader of a drill. */
export class Air {
  readonly uniforms = {
    air: { value: new DataTexture() },
    airFrame: { value: new Vector4() },
    thickness: { value: 0 },
    time: { value: 0 },
    flicker: { value: 1 },
  };
  #shown: { evacuation: Evacuation; texels: Uint8Array; glows: Glow[] } | undefined;

  /** Its fragment shader can call `throughAir`, and must end by setting `gl_FragColor`. */
  shader(vertexShader: string, fragmentShader: string, uniforms = {}): ShaderMaterialParameters {
    const encoded = fragmentShader.replace(/\}\s*$/, "\n#include <colorspace_fragment>\n}");
    return {
      uniforms: { ...this.uniforms, ...uniforms },
      vertexShader,
      fragmentShader: THROUGH_AIR + encoded,
    };
  }

  show(evacuation: Evacuation): void {
    const { columns, rows, cell } = evacuation.plan.grid;
    const texels = new Uint8Array(4 * columns * rows);
    const texture = new DataTexture(texels, columns, rows);
    texture.magFilter = texture.minFilter = LinearFilter;
    this.uniforms.air.value.dispose();
    this.uniforms.air.value = texture;
    this.uniforms.airFrame.value.set(1 / (columns * cell), 1 / (rows * cell), 1 / columns, 1 / rows);
    const { smoke, flames, site } = evacuation;
    this.#shown = { evacuation, texels, glows: flames.map((each) => glowOf(site, each)) };
    for (const each of site.building.cells) texels[4 * each] = smoke[each];
    for (const { fire } of flames) for (const each of fire.burning) texels[4 * each + 2] = 255;
    this.#spreadOverClosedCells();
    this.#relight();
  }

  update(thickness: number, time: number): void {
    this.uniforms.thickness.value = thickness;
    // Within a range that a phone's shaders can count in.
    this.uniforms.time.value = time % 600;
    this.uniforms.flicker.value = 0.9 + 0.06 * Math.sin(7 * time) + 0.04 * Math.sin(11.3 * time);
    if (this.#shown?.glows.some(isStale)) this.#relight();
  }

  /** Only where a fire has gone out or come back, since all of them would take longer than a frame. */
  #relight(): void {
    if (!this.#shown) return;
    const { texels, glows } = this.#shown;
    const changed = glows.filter(isStale);
    for (const glow of changed) {
      glow.isLit = !glow.isLit;
      for (let index = 0; index < glow.cells.length; index++) texels[4 * glow.cells[index] + 1] = 0;
    }
    for (const { flames, isLit, cells, levels } of glows) {
      if (!isLit || !changed.some((other) => canMeet(flames, other.flames))) continue;
      for (let index = 0; index < cells.length; index++)
        texels[4 * cells[index] + 1] = Math.max(texels[4 * cells[index] + 1], levels[index]);
    }
    this.uniforms.air.value.needsUpdate = true;
  }

  /** Or the air would be clear along every wall, and over every table. */
  #spreadOverClosedCells(): void {
    if (!this.#shown) return;
    const { evacuation, texels } = this.#shown;
    const { grid } = evacuation.plan;
    const known = grid.open.slice();
    let edge = [...evacuation.site.building.cells].filter((cell) => grid.links[cell] !== 255);
    for (let metres = 0; metres < 1; metres += grid.cell) {
      edge = edge.flatMap((cell) =>
        [...grid.strides].flatMap((stride) => {
          if (known[cell + stride] !== 0) return [];
          known[cell + stride] = 1;
          texels[4 * (cell + stride)] = texels[4 * cell];
          return cell + stride;
        }),
      );
    }
  }
}
