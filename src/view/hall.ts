import { Color, MathUtils } from "three";
import { yawOf } from "../../ecs/core/math.ts";
import { colorOf } from "./colors.ts";
import { GLOWING } from "./lighting.ts";
import { type Finish, type Masonry, TIMBER } from "./masonry.ts";
import { SIDES } from "./room-shape.ts";
import { BAY, hasWindow, WINDOW } from "./windows.ts";

const BOARDS: Finish = { surface: "planks", color: colorOf("#b08858") };
const CANDLELIGHT = "#ffcf7a";

/** Metres from the eaves up to the ridge, at most. */
const RISE = 4;

/** Builds the pitched roof of a hall, its trusses and its windows. */
export function buildHall(masonry: Masonry): void {
  const { shape } = masonry;
  const { columns, rows } = shape.tiles;
  const eaves = shape.architecture.wallHeight;
  const [middle, half] = [(columns - 1) / 2, columns / 2];
  const rise = Math.min(RISE, half / 2);
  const heightAt = (x: number): number => eaves + rise * (1 - Math.abs(x - middle) / half);
  const tiling: Finish = { surface: "bricks", color: colorOf(shape.chunk.style.accent) };
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      masonry.sheet(column, row, (x) => heightAt(x) - 0.2, BOARDS, "ceiling");
      masonry.sheet(column, row, heightAt, tiling, "roof");
      if (hasWindow(shape, column, row)) addWindows(masonry, column, row);
    }
    if (row % BAY === 1 && row < rows - 1) addTruss(masonry, row + 0.5, rise);
  }
  addGables(masonry, rise);
}

function addGables(masonry: Masonry, rise: number): void {
  const { shape } = masonry;
  const { columns, rows } = shape.tiles;
  const [middle, eaves] = [(columns - 1) / 2, shape.architecture.wallHeight];
  for (const [row, out] of [
    [0, -1],
    [rows - 1, 1],
  ]) {
    for (const face of [-1, 1]) {
      // The shape's corners lie on a circle of diameter 1.
      const size = [columns / Math.sin(Math.PI / 3), rise / 0.75, 0.5] as const;
      masonry
        .litAt(middle, eaves, row + face * out)
        .add(
          "triangle",
          size,
          [middle, eaves + rise / 3 - 0.01, row + (face * out) / 4],
          shape.chunk.style.wallColor,
        );
    }
    const rose = [middle, eaves + 0.42 * rise, row] as const;
    masonry.builder.add("disc", [0.5 * rise, 0.5 * rise, 1.08], rose, TIMBER);
    masonry.litBy(GLOWING).add("star", [0.4 * rise, 0.4 * rise, 1.14], rose, CANDLELIGHT);
  }
}

function addTruss(masonry: Masonry, z: number, rise: number): void {
  const { columns } = masonry.shape.tiles;
  const eaves = masonry.shape.architecture.wallHeight;
  const [middle, half] = [(columns - 1) / 2, columns / 2];
  const pitch = MathUtils.radToDeg(Math.atan2(rise, half));
  const builder = masonry.litAt(middle, eaves - 1, z);
  builder
    .add("box", [columns - 1.5, 0.36, 0.3], [middle, eaves - 0.1, z], TIMBER)
    .add("box", [0.26, rise - 0.3, 0.26], [middle, eaves + rise / 2 - 0.15, z], TIMBER);
  for (const side of [-1, 1]) {
    const at = [middle + (side * half) / 2, eaves + rise / 2 - 0.36, z] as const;
    builder.add("box", [Math.hypot(half, rise) - 0.6, 0.3, 0.24], at, TIMBER, [0, 0, -side * pitch]);
  }
}

/** From within a window shows the sky's colour, and from without the candles. */
function addWindows(masonry: Masonry, column: number, row: number): void {
  const { shape, lighting, builder } = masonry;
  const { sill, top, width } = WINDOW;
  const sky = new Color().lerpColors(lighting.daylight.lowSky, lighting.daylight.horizon, 0.6);
  const height = top - sill - width / 2;
  for (const [x, z] of SIDES) {
    if (shape.topOf(column + x, row + z) > sill - 0.5) continue;
    const pane = shape.isUnderRoof(column + x, row + z) ? sky.clone().multiplyScalar(1.25) : CANDLELIGHT;
    builder.frame.makeRotationY(yawOf(x, z)).setPosition(column + x / 2, sill, row + z / 2);
    masonry
      .litAt(column + x, sill, row + z)
      .add("box", [width + 0.24, height + 0.1, 0.08], [0, height / 2 - 0.05, 0], TIMBER)
      .add("disc", [width + 0.24, width + 0.24, 0.08], [0, height, 0], TIMBER)
      .add("box", [0.06, top - sill, 0.18], [0, (top - sill) / 2, 0], TIMBER);
    for (const share of [0.5, 1]) builder.add("box", [width, 0.06, 0.16], [0, share * height, 0], TIMBER);
    masonry
      .litBy(GLOWING)
      .add("box", [width, height, 0.12], [0, height / 2, 0], pane)
      .add("disc", [width, width, 0.12], [0, height, 0], pane);
  }
  builder.frame.identity();
}
