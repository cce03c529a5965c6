import { createRandom, randomBetween, randomIndex } from "../../ecs/core/random.ts";
import { openSpace } from "../../ecs/games/fit/spaces/space.ts";
import { spaceSchema } from "../../ecs/games/fit/spaces/space-file.ts";
import { DEFAULT_WEIGHTS } from "../../ecs/games/fit/synthesis/cost.ts";
import { openSite } from "../../ecs/games/fit/synthesis/site.ts";
import { synthesize } from "../../ecs/games/fit/synthesis/synthesize.ts";

export const rectangle = (x, z, width, depth) => [
  [x, z],
  [x + width, z],
  [x + width, z + depth],
  [x, z + depth],
];

const turned = (outline, angle, [x, z], mirror = 1) =>
  outline.map(([a, b]) => [
    x + mirror * a * Math.cos(angle) - b * Math.sin(angle),
    z + mirror * a * Math.sin(angle) + b * Math.cos(angle),
  ]);

/** The same room in other coordinates. A `mirror` of -1 also reverses its winding. */
export function moved(space, angle, shift, mirror) {
  const move = (outline) => turned(outline, angle, shift, mirror);
  return {
    ...space,
    floor: space.floor.map(move),
    obstacles: space.obstacles.map((thing) => ({ ...thing, outline: move(thing.outline) })),
  };
}

/** Slanted, perhaps L-shaped, in either winding, with furniture that overlaps and crosses walls. */
export function randomRoom(seed) {
  const random = createRandom(seed);
  const between = (low, high) => randomBetween(random, low, high);
  const [width, depth] = [between(2.8, 7), between(2.8, 6)];
  const slant = random() < 0.5 ? 0.6 : 0;
  const main = rectangle(0, 0, width, depth).map((corner) =>
    corner.map((metres) => metres + between(-slant, slant)),
  );
  const wing = rectangle(between(0, width - 1.5), depth - 0.7, between(1.2, 3), between(1.7, 3.5));
  const triangle = [
    [-0.5, -0.3],
    [0.6, -0.2],
    [0, 0.5],
  ];
  const obstacles = Array.from({ length: randomIndex(random, 2 + (width * depth) / 4) }, () => {
    const shape = random() < 0.2 ? triangle : rectangle(0, 0, between(0.02, 1.8), between(0.02, 0.9));
    const outline = turned(shape, random() < 0.5 ? 0 : between(0, 7), [
      between(-0.3, width),
      between(-0.3, depth),
    ]);
    return { outline: random() < 0.5 ? outline.reverse() : outline, height: between(0.05, 2.2) };
  });
  const room = { format: 1, floor: random() < 0.5 ? [main, wing.reverse()] : [main], obstacles };
  return moved(room, between(0, 7), [between(-9, 9), between(-9, 9)], random() < 0.5 ? -1 : 1);
}

const refuse = (path, message) => {
  throw new Error(`${path.join(".")}: ${message}`);
};

export const siteIn = (space, margin = 0.15) =>
  openSite(openSpace(spaceSchema.parse(space), refuse), margin, refuse);

export function fitTo(space, { margin, ...request } = {}) {
  const usual = { play: "treasure", variation: 0.2, weights: DEFAULT_WEIGHTS, strategy: "varied", seed: 1 };
  return synthesize({ site: siteIn(space, margin), ...usual, ...request });
}
