import type { BufferGeometry } from "three";
import { distance, type Point, yawOf } from "../../../../ecs/core/math.ts";
import { mixSeed } from "../../../../ecs/core/random.ts";
import { FENCE_HEIGHT } from "../../../../ecs/games/fit/cover.ts";
import { coverOf, outlineOf } from "../../../../ecs/games/fit/synthesis/boxes.ts";
import type { Block, Layout } from "../../../../ecs/games/fit/synthesis/lay-out.ts";
import { CELL, DOT } from "../../../../ecs/games/fit/synthesis/pieces.ts";
import type { Box, Raster } from "../../../../ecs/games/fit/synthesis/raster.ts";
import type { Prop, Theme } from "../../../../ecs/games/fit/theme.ts";
import type { Wall } from "../../../../ecs/space/plans/walls.ts";
import { MeshBuilder, type Triple } from "../../../view/mesh-builder.ts";
import { addPatternedBox } from "../../../view/patterned-faces.ts";
import { lightOf } from "./surroundings.ts";

/** Vertices of each mesh after which pieces are plain boxes, so that a hall stays within a headset's budget. */
const MOST_VERTICES = 75_000;

/** Metres along the shorter side of a block that has room for a topping. */
const TOPPED = 0.3;

/** What a dot has on it. */
const [GROUND, BLOCK] = [1, 2];

export interface LayoutMeshes {
  /** The ground, the fences and what stands over real furniture. */
  fixed: BufferGeometry;
  /** The virtual obstacles, which alone may be seen to grow. */
  virtual: BufferGeometry;
}

/** Gives the vertices so far after each small part, so that the work can be spread over frames. */
export function* meshLayout(theme: Theme, { ground, blocks }: Layout): Generator<number, LayoutMeshes> {
  const [fixed, virtual] = [0, 1].map(() => Object.assign(new MeshBuilder(), { light: lightOf(theme) }));
  for (const box of coverOf(ground)) {
    addPatternedBox(fixed, ...cornersOf(box, 0), theme.ground);
    yield fixed.vertexCount;
  }
  const kinds = ground.blank();
  kinds.dots.set(ground.dots);
  for (const block of blocks) {
    kinds.fillBox(block.box, BLOCK);
    if (block.real) addCover(fixed, theme, block);
    else addObstacle(virtual, theme, block);
    yield fixed.vertexCount + virtual.vertexCount;
  }
  for (const edge of outlineOf(ground)) {
    for (const fence of fencesAlong(kinds, edge)) addFence(fixed, theme.pieces.fence, fence);
    yield fixed.vertexCount + virtual.vertexCount;
  }
  return { fixed: fixed.build(), virtual: virtual.build() };
}

function cornersOf({ left, top, right, bottom }: Box, height: number): [Triple, Triple] {
  return [
    [left * DOT, 0, top * DOT],
    [right * DOT, height, bottom * DOT],
  ];
}

/** By its place, so that a block which two rounds share looks the same in both. */
function choose(props: readonly Prop[], { left, top }: Box, tier = 0): Prop {
  return props[mixSeed(mixSeed(left, top), tier) % props.length];
}

/** The whole box is filled whatever the theme's pieces are, since real furniture is inside it. */
function addCover(builder: MeshBuilder, theme: Theme, { box, height }: Block): void {
  const [least, most] = cornersOf(box, height);
  addPatternedBox(builder, least, most, theme.cover);
  const side = Math.min(most[0] - least[0], most[2] - least[2]);
  if (side < TOPPED || builder.vertexCount > MOST_VERTICES) return;
  const { look, size } = choose(theme.pieces.toppings, box);
  const scale = Math.min(1, side / Math.max(size[0], size[2]));
  builder.frame.makeRotationY(box.left + box.top).setPosition(...middleOf(box, height));
  builder.addLook(look, [scale * size[0], scale * size[1], scale * size[2]]);
}

function addObstacle(builder: MeshBuilder, theme: Theme, { box, height }: Block): void {
  const tiers = Math.max(1, Math.round(height / CELL));
  const size: Triple = [(box.right - box.left) * DOT, height / tiers, (box.bottom - box.top) * DOT];
  for (let tier = 0; tier < tiers; tier++) {
    builder.frame.makeTranslation(...middleOf(box, tier * size[1]));
    addProp(builder, choose(theme.pieces.obstacles, box, tier), size);
  }
}

function middleOf({ left, top, right, bottom }: Box, y: number): Triple {
  return [((left + right) / 2) * DOT, y, ((top + bottom) / 2) * DOT];
}

function addProp(builder: MeshBuilder, { look }: Prop, size: Triple): void {
  if (builder.vertexCount < MOST_VERTICES) builder.addLook(look, size);
  else builder.add("box", size, [0, size[1] / 2, 0], look.color);
}

/** `inwards` is a unit vector. */
type Fence = Wall & { inwards: Point };

/** The parts of an edge of the ground that have no block behind them. */
function fencesAlong(kinds: Raster, { from, to }: Wall): Fence[] {
  const dots = Math.round(distance(from, to) / DOT);
  const [x, z] = [(to.x - from.x) / dots, (to.z - from.z) / dots];
  const at = (count: number): Point => ({ x: from.x + count * x, z: from.z + count * z });
  const fences: Fence[] = [];
  let last = 0;
  for (let dot = 0; dot < dots; dot++) {
    const middle = at(dot + 0.5);
    const [one, other] = [0.5, -0.5].map((share) =>
      kinds.at(Math.floor((middle.x + share * z) / DOT), Math.floor((middle.z - share * x) / DOT)),
    );
    const way = one === BLOCK || other === BLOCK ? 0 : one === GROUND ? 1 : -1;
    if (way !== 0 && way === last) fences[fences.length - 1].to = at(dot + 1);
    else if (way !== 0)
      fences.push({ from: at(dot), to: at(dot + 1), inwards: { x: (way * z) / DOT, z: (-way * x) / DOT } });
    last = way;
  }
  return fences;
}

/** As many pieces as fit, just outside the edge and facing in. */
function addFence(builder: MeshBuilder, prop: Prop, { from, to, inwards }: Fence): void {
  const [metres, depth] = [distance(from, to), Math.min(prop.size[2], 0.1)];
  const count = builder.vertexCount < MOST_VERTICES ? Math.max(1, Math.round(metres / prop.size[0])) : 1;
  for (let index = 0; index < count; index++) {
    const share = (index + 0.5) / count;
    const x = from.x + share * (to.x - from.x) - (inwards.x * depth) / 2;
    const z = from.z + share * (to.z - from.z) - (inwards.z * depth) / 2;
    builder.frame.makeRotationY(yawOf(inwards.x, inwards.z)).setPosition(x, 0, z);
    addProp(builder, prop, [metres / count, FENCE_HEIGHT, depth]);
  }
}
