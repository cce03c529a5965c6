// Plane geometry in a building's own coordinates, which shares nothing with the synthesizer's.

export const ringsOf = (wkt) =>
  [...wkt.matchAll(/\(([^()]+)\)/g)].map(([, ring]) =>
    ring.split(",").map((corner) => corner.trim().split(/\s+/).map(Number)),
  );

export const toWkt = (rings) =>
  `POLYGON (${rings.map((ring) => `(${[...ring, ring[0]].map((corner) => corner.join(" ")).join(", ")})`).join(", ")})`;

export const legsOf = (points) => points.slice(1).map((to, index) => [points[index], to]);

export const lengthOf = (points) => legsOf(points).reduce((sum, [a, b]) => sum + apart(a, b), 0);

export const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export const turnsOf = (points) =>
  points.slice(2).filter((c, index) => {
    const [a, b] = [points[index], points[index + 1]];
    return Math.abs(turn(a, b, c)) > 0.1 * apart(a, b) * apart(b, c);
  }).length;

export function distanceToLeg(point, [a, b]) {
  const isBeyond = (from, to) =>
    (point[0] - to[0]) * (to[0] - from[0]) + (point[1] - to[1]) * (to[1] - from[1]) >= 0;
  if (isBeyond(a, b)) return apart(point, b);
  return isBeyond(b, a) ? apart(point, a) : Math.abs(turn(a, b, point)) / apart(a, b);
}

/** 0 if the route crosses a wall. */
export function clearanceOf(route, rings) {
  const walls = rings.flatMap((ring) => legsOf([...ring, ring[0]]));
  const between = ([a, b], [c, d]) =>
    turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0
      ? 0
      : Math.min(
          distanceToLeg(a, [c, d]),
          distanceToLeg(b, [c, d]),
          distanceToLeg(c, [a, b]),
          distanceToLeg(d, [a, b]),
        );
  return Math.min(...legsOf(route).flatMap((leg) => walls.map((wall) => between(leg, wall))));
}

export const firesOn = (routes, fires) =>
  fires.filter(({ at, radius }) => routes.flatMap(legsOf).some((leg) => distanceToLeg(at, leg) <= radius));

/** The three figures that follow from a level's routes and fires. */
export const figuresOf = ({ routes, fires }) => ({
  length: routes.reduce((sum, route) => sum + lengthOf(route), 0),
  turns: routes.reduce((sum, route) => sum + turnsOf(route), 0),
  fires: firesOn(routes, fires).length,
});
