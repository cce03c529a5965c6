import { along, areaOf, contains, distanceTo, isFree, middleOf, reachedFrom, realEdges } from "./geometry.ts";

/** Every way in which a level breaks the safety rule, or cannot be walked. */
export function faultsOf({ space, targets: { margin }, walkable, obstacles, start, items }) {
  const faults = new Set();
  const edges = realEdges(space);
  for (const outline of walkable) {
    const metres = distanceTo(outline);
    if (!isFree(space, middleOf(outline))) faults.add("ground on something real");
    if (edges.some((edge) => metres(edge) < margin)) faults.add("ground within the margin");
  }
  const reached = reachedFrom(start, walkable);
  if (reached.length < walkable.length) faults.add("ground that cannot be reached");
  if (items.some(({ at }) => !reached.some((outline) => distanceTo(outline)(at) === 0)))
    faults.add("an item off the ground");

  const blocks = obstacles.map(({ outline, height }) => ({ metres: distanceTo(outline), height }));
  for (const { outline, height } of space.obstacles) {
    const places = [middleOf(outline), ...along(outline, 0.1)].filter((place) =>
      space.floor.some((floor) => contains(floor, place)),
    );
    // A real thing that only just comes through a wall may lie in a sliver of floor under a dot wide.
    if (places.some((place) => !blocks.some((block) => block.height >= height && block.metres(place) < 0.02)))
      faults.add("furniture with no obstacle as tall on it");
  }
  return [...faults];
}

export const groundAreaOf = ({ walkable }) => walkable.reduce((sum, outline) => sum + areaOf(outline), 0);
