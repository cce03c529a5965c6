// By sampling, and with nothing from the synthesizer, so that the two cannot share a mistake.

const sidesOf = (outline) => outline.map((from, index) => [from, outline[(index + 1) % outline.length]]);

/** By the angle that the outline turns through, as seen from the place. */
export function contains(outline, [x, z]) {
  let angle = 0;
  for (const [[ax, az], [bx, bz]] of sidesOf(outline))
    angle += Math.atan2((ax - x) * (bz - z) - (az - z) * (bx - x), (ax - x) * (bx - x) + (az - z) * (bz - z));
  return Math.abs(angle) > 3;
}

export const isFree = (space, place) =>
  space.floor.some((outline) => contains(outline, place)) &&
  !space.obstacles.some(({ outline }) => contains(outline, place));

/** Places along an outline, this far apart at most. */
export function along(outline, step) {
  return sidesOf(outline).flatMap(([[ax, az], [bx, bz]]) => {
    const count = Math.ceil(Math.hypot(bx - ax, bz - az) / step);
    return Array.from({ length: count }, (_, index) => [
      ax + ((bx - ax) * index) / count,
      az + ((bz - az) * index) / count,
    ]);
  });
}

/** Places on the real walls and round the furniture. A side of the floor that lies in another of its polygons is no wall. */
export function realEdges({ floor, obstacles }, step = 0.01) {
  const nudges = [0.3, 1.87, 3.44, 5.01].map((angle) => [1e-4 * Math.cos(angle), 1e-4 * Math.sin(angle)]);
  const isWall = ([x, z]) =>
    nudges.some(([dx, dz]) => !floor.some((outline) => contains(outline, [x + dx, z + dz])));
  return [
    ...floor.flatMap((outline) => along(outline, step)).filter(isWall),
    ...obstacles.flatMap(({ outline }) => along(outline, step)),
  ];
}

/** Gives the metres from a place to a rectangle at any angle, which are 0 inside it. */
export function distanceTo([[x, z], [bx, bz], , [dx, dz]]) {
  const [width, depth] = [Math.hypot(bx - x, bz - z), Math.hypot(dx - x, dz - z)];
  // By its longer side, whose direction the rounding of its corners spoils least.
  const [ux, uz] =
    width > depth ? [(bx - x) / width, (bz - z) / width] : [(dz - z) / depth, (x - dx) / depth];
  return ([px, pz]) => {
    const [u, v] = [(px - x) * ux + (pz - z) * uz, (pz - z) * ux - (px - x) * uz];
    return Math.sqrt(Math.max(0, -u, u - width) ** 2 + Math.max(0, -v, v - depth) ** 2);
  };
}

export const middleOf = (outline) =>
  [0, 1].map((axis) => outline.reduce((sum, place) => sum + place[axis], 0) / outline.length);

export const areaOf = (outline) =>
  Math.abs(sidesOf(outline).reduce((sum, [[ax, az], [bx, bz]]) => sum + ax * bz - bx * az, 0)) / 2;

/** The rectangles that can be got to from a place, by way of those that touch. */
export function reachedFrom(place, rectangles) {
  const measures = rectangles.map(distanceTo);
  const touch = (a, b) => rectangles[a].some((corner) => measures[b](corner) < 0.002);
  const reached = new Set([measures.findIndex((metres) => metres(place) === 0)]);
  for (const index of reached)
    for (const other of rectangles.keys())
      if (index >= 0 && (touch(index, other) || touch(other, index))) reached.add(other);
  return rectangles.filter((_, index) => reached.has(index));
}

/** m² of the largest connected part of the floor that keeps a margin. */
export function freeAreaOf(space, margin, step = 0.03) {
  const key = (column, row) => 10_000 * column + row;
  const near = new Set();
  for (const [x, z] of realEdges(space, step / 2))
    for (let column = Math.ceil((x - margin) / step); column * step < x + margin; column++)
      for (let row = Math.ceil((z - margin) / step); row * step < z + margin; row++)
        if (Math.hypot(column * step - x, row * step - z) < margin) near.add(key(column, row));
  const range = (axis) => {
    const all = space.floor.flat().map((place) => Math.round(place[axis] / step));
    return Array.from(
      { length: Math.max(...all) - Math.min(...all) },
      (_, index) => Math.min(...all) + index,
    );
  };
  const rows = range(1);
  let most = 0;
  for (const first of range(0).flatMap((column) => rows.map((row) => [column, row]))) {
    if (
      near.has(key(...first)) ||
      !isFree(
        space,
        first.map((line) => line * step),
      )
    )
      continue;
    const region = [first];
    near.add(key(...first));
    for (const [column, row] of region) {
      for (const next of [
        [column + 1, row],
        [column - 1, row],
        [column, row + 1],
        [column, row - 1],
      ]) {
        if (!near.has(key(...next))) region.push(next);
        near.add(key(...next));
      }
    }
    most = Math.max(most, region.length);
  }
  return most * step * step;
}

const nearestOf = (edges, [x, z]) =>
  edges.reduce((least, edge) => Math.min(least, Math.hypot(edge[0] - x, edge[1] - z)), 9);

/** The least metres from a walk to anything real. */
export function clearanceOf(trail, space) {
  const edges = realEdges(space);
  return Math.min(...trail.map((place) => (isFree(space, place) ? nearestOf(edges, place) : 0)));
}

/** The place that is furthest from anything real. */
export function clearingIn(space) {
  const edges = realEdges(space, 0.1);
  const places = [0, 1, 2, 3].flatMap((turn) =>
    edges.map(([x, z]) => [
      x + 0.7 * Math.cos((turn * Math.PI) / 2),
      z + 0.7 * Math.sin((turn * Math.PI) / 2),
    ]),
  );
  const ranked = places
    .filter((place) => isFree(space, place))
    .map((place) => [nearestOf(edges, place), place]);
  return ranked.reduce((best, each) => (each[0] > best[0] ? each : best))[1];
}
