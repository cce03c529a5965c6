import type { Mesh } from "three";
import { MAP_INTERVAL, type Picture } from "../menus/picture.ts";
import { SHEET_SIDE, Sheet } from "./sheet.ts";
import type { TrackedHand } from "./tracked-hand.ts";
import type { Tracking } from "./tracking.ts";

/** Metres along its longer side, and from the eyes to the hand at most, and radians by which a look may be further off than usual. */
const USUAL = { size: 0.3, within: Number.POSITIVE_INFINITY, leeway: 0 };

/** From the hand up to its middle, as a share of its size. */
const ABOVE = 0.47;

/** Radians from the line of sight at which it comes up, and goes again. A look at the floor ahead is wider than the first. */
const LOOKED_AT = { on: 0.38, off: 0.55 };

const UNDER_THE_HINTS = 9;

/** A game's map or the like, over a hand that is held up and looked at. */
export class WristMap {
  readonly mesh: Mesh;
  readonly #sheet: Sheet;
  readonly #fit: typeof USUAL;
  /** Milliseconds since it was painted. */
  #age = Number.POSITIVE_INFINITY;

  constructor(fit = USUAL) {
    this.#fit = fit;
    this.#sheet = new Sheet(fit.size, UNDER_THE_HINTS);
    this.mesh = this.#sheet.mesh;
  }

  update(map: Picture | undefined, hand: TrackedHand, { head, gaze }: Tracking, seconds: number): void {
    const away = this.mesh.position
      .copy(hand.position)
      .setY(hand.position.y + ABOVE * this.#fit.size)
      .clone()
      .sub(head)
      .normalize();
    const isLookedAt =
      away.angleTo(gaze) < LOOKED_AT[this.mesh.visible ? "off" : "on"] + this.#fit.leeway &&
      hand.position.distanceTo(head) < this.#fit.within;
    this.mesh.visible = map !== undefined && hand.source !== undefined && !hand.closed && isLookedAt;
    this.#age += 1000 * seconds;
    if (!map || !this.mesh.visible) return;
    this.#sheet.face(away);
    if (this.#age < MAP_INTERVAL) return;
    const [width, height] = [SHEET_SIDE * Math.min(1, map.aspect), SHEET_SIDE / Math.max(1, map.aspect)];
    this.#sheet.repaint((pen) => {
      pen.translate((SHEET_SIDE - width) / 2, SHEET_SIDE - height);
      map.paint(pen, width);
    });
    this.#age = 0;
  }
}
