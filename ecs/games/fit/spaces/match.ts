import { distance, type Point } from "../../../core/math.ts";
import { wallsOfRing } from "../../../space/plans/walls.ts";
import { type Alignment, layAlong, toSpace } from "./alignment.ts";
import { middleOf, type SpaceFile, toPoint } from "./space-file.ts";

/** Metres by which two captures of one place may differ. */
const SAME_PLACE = 0.08;

/**
 * How a stored space lies in one that has just been captured, if that is the same room: corner for corner, in the same
 * order, and with no furniture that the stored one lacks. Another order is not tried, since a rectangle fits both ways round.
 */
export function matchSpace(stored: SpaceFile, seen: SpaceFile): Alignment | undefined {
  const [ours, theirs] = [stored, seen].map(({ floor }) => wallsOfRing(floor[0].map(toPoint)));
  if (ours.length !== theirs.length) return undefined;
  const lengths = ours.map(({ from, to }) => distance(from, to));
  const longest = lengths.indexOf(Math.max(...lengths));
  const placement = layAlong(ours[longest], theirs[longest]);
  const isAt = (own: Point, place: Point): boolean => distance(toSpace(placement, own), place) < SAME_PLACE;
  const isKnown = ({ outline }: SpaceFile["obstacles"][number]): boolean =>
    stored.obstacles.some((own) => isAt(middleOf(own.outline), middleOf(outline)));
  return ours.every(({ from }, index) => isAt(from, theirs[index].from)) && seen.obstacles.every(isKnown)
    ? placement
    : undefined;
}
