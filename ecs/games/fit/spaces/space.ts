import { checkSchema, type FieldPath, parseJson } from "../../../content/json.ts";
import { InputError, type SourceFile } from "../../../content/problems.ts";
import { distance, type Point } from "../../../core/math.ts";
import { areaOf, unionOf } from "../../../space/plans/polygons.ts";
import { findCrossing, type Wall, wallsOfRing } from "../../../space/plans/walls.ts";
import { boundsOf } from "./alignment.ts";
import { type Place, SPACE_LIMITS, type SpaceFile, spaceSchema, toPoint } from "./space-file.ts";

/** Something real that stands on the floor. */
export interface Furniture {
  walls: Wall[];
  /** Metres. */
  height: number;
}

/** A real room that has been checked. */
export interface Space {
  file: SpaceFile;
  /** Round the union of the floor's polygons. */
  walls: Wall[];
  /** m² inside them. */
  area: number;
  furniture: Furniture[];
}

/** Throws, about a field of the space. */
export type RefuseSpace = (path: FieldPath, message: string) => never;

/** Metres across, from which a floor is more likely a room in centimetres than a hall in metres. */
const CENTIMETRES_FROM = 100;

export function readSpace(source: SourceFile): Space {
  const document = parseJson(source);
  if (Object.hasOwn(document.value ?? {}, "game"))
    throw new InputError([
      document.problem([], 'is a level or a recording, not a space. A level has its space under "space".'),
    ]);
  return openSpace(checkSchema(document, spaceSchema), (path, message) => {
    throw new InputError([document.problem(path, message)]);
  });
}

/** Checks all that the schema cannot. */
export function openSpace(file: SpaceFile, refuse: RefuseSpace): Space {
  checkSize(file, refuse);
  const rings = file.floor.map((outline, index) => ringOf(outline, (why) => refuse(["floor", index], why)));
  const furniture = file.obstacles.map(({ outline, height }, index): Furniture => {
    if (height > SPACE_LIMITS.height)
      refuse(
        ["obstacles", index, "height"],
        `${height} m is over the limit of ${SPACE_LIMITS.height} m. If it is in centimetres, divide it by 100.`,
      );
    return {
      walls: wallsOfRing(ringOf(outline, (why) => refuse(["obstacles", index, "outline"], why))),
      height,
    };
  });
  const floor = unionOf(rings.map((ring) => [ring]));
  const areas = floor.flatMap((polygon) =>
    polygon.map((ring, index) => (index === 0 ? 1 : -1) * areaOf(ring)),
  );
  return {
    file,
    walls: floor.flat().flatMap(wallsOfRing),
    area: areas.reduce((sum, area) => sum + area, 0),
    furniture,
  };
}

function checkSize({ floor, obstacles }: SpaceFile, refuse: RefuseSpace): void {
  const corners = [...floor, ...obstacles.map(({ outline }) => outline)].flat().length;
  if (corners > SPACE_LIMITS.corners)
    refuse([], `it has ${corners} corners, and the limit is ${SPACE_LIMITS.corners}. Simplify its outlines.`);
  const side = sideOf(floor.flat());
  if (side > SPACE_LIMITS.side) refuse(["floor"], describeTooWide(side));
  for (const [index, { outline }] of obstacles.entries())
    if (sideOf(outline) > SPACE_LIMITS.side)
      refuse(["obstacles", index, "outline"], describeTooWide(sideOf(outline)));
}

function sideOf(places: readonly Place[]): number {
  const { least, most } = boundsOf(places.map(toPoint));
  return Math.max(most.x - least.x, most.z - least.z);
}

function describeTooWide(side: number): string {
  const size = `it is ${Number(side.toFixed(1))} m across, and the limit is ${SPACE_LIMITS.side} m.`;
  const unit = side > 15 * CENTIMETRES_FROM ? "millimetres" : "centimetres";
  const hint =
    side >= CENTIMETRES_FROM ? `Its lengths look like ${unit}.` : "Could its lengths be centimetres?";
  return `${size} ${hint} Give them in metres.`;
}

/** Without corners that repeat, such as a last one that closes it. */
function ringOf(outline: readonly Place[], refuse: (message: string) => never): Point[] {
  const points = outline.map(toPoint);
  const ring = points.filter((point, index) => distance(point, points[(index + 1) % points.length]) > 1e-6);
  const crossing = findCrossing(wallsOfRing(ring)) ?? findPinch(ring);
  if (crossing)
    refuse(
      `this outline crosses itself at [${crossing.x.toFixed(2)}, ${crossing.z.toFixed(2)}]. Give its corners in order, round its edge.`,
    );
  if (areaOf(ring) < 1e-6) refuse("this outline has no area");
  return ring;
}

/** An outline can also cross itself at one of its own corners. */
function findPinch(ring: readonly Point[]): Point | undefined {
  return ring.find((point, index) =>
    ring.some((other, later) => later > index && distance(point, other) < 1e-6),
  );
}
