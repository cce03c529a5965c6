import { type Place, type SpaceFile, UNKNOWN_HEIGHT } from "../../../../ecs/games/fit/spaces/space-file.ts";

/** One of a space's outlines. */
export interface Shape {
  kind: "floor" | "obstacles";
  index: number;
}

export function shapesOf({ floor, obstacles }: SpaceFile): Shape[] {
  return [
    ...floor.map((_, index): Shape => ({ kind: "floor", index })),
    ...obstacles.map((_, index): Shape => ({ kind: "obstacles", index })),
  ];
}

export function isSame(one: Shape, other: Shape | undefined): boolean {
  return one.kind === other?.kind && one.index === other.index;
}

export function nameOf({ obstacles }: SpaceFile, { kind, index }: Shape): string {
  return kind === "floor" ? `Floor ${index + 1}` : obstacles[index].label || `Furniture ${index + 1}`;
}

/** Nothing, if the space no longer has it. */
export function outlineOf({ floor, obstacles }: SpaceFile, { kind, index }: Shape): Place[] | undefined {
  return kind === "floor" ? floor[index] : obstacles[index]?.outline;
}

/** With an index one past the last, it is added. With no outline, it is taken out. */
export function withOutline<Space extends SpaceFile>(
  space: Space,
  { kind, index }: Shape,
  outline: Place[] | undefined,
): Space {
  const spliced = <T>(list: readonly T[], item: T | undefined): T[] => [
    ...list.slice(0, index),
    ...(item ? [item] : []),
    ...list.slice(index + 1),
  ];
  if (kind === "floor") return { ...space, floor: spliced(space.floor, outline) };
  const before = space.obstacles[index] ?? { height: UNKNOWN_HEIGHT };
  return { ...space, obstacles: spliced(space.obstacles, outline && { ...before, outline }) };
}

export function withFurniture<Space extends SpaceFile>(
  space: Space,
  index: number,
  change: Partial<SpaceFile["obstacles"][number]>,
): Space {
  return {
    ...space,
    obstacles: space.obstacles.map((each, at) => (at === index ? { ...each, ...change } : each)),
  };
}
