import { CanvasTexture, LinearFilter, Mesh, MeshBasicMaterial, PlaneGeometry, SRGBColorSpace } from "three";
import { MAP_INTERVAL, type Picture } from "../menus/picture.ts";
import type { TrackedHand } from "./tracked-hand.ts";
import type { Tracking } from "./tracking.ts";

/** Metres along its longer side, and from the hand up to its middle. */
const SIZE = 0.3;
const ABOVE = 0.14;

/** Radians from the line of sight at which it comes up, and goes again. A look at the floor ahead is wider than the first. */
const LOOKED_AT = { on: 0.38, off: 0.55 };

/** Pixels. */
const SIDE = 512;

/** A game's map, over a hand that is held up and looked at. */
export class WristMap {
  readonly mesh: Mesh;
  readonly #canvas = Object.assign(document.createElement("canvas"), { width: SIDE, height: SIDE });
  readonly #texture = new CanvasTexture(this.#canvas);
  /** Milliseconds since it was painted. */
  #age = Number.POSITIVE_INFINITY;

  constructor() {
    Object.assign(this.#texture, {
      colorSpace: SRGBColorSpace,
      generateMipmaps: false,
      minFilter: LinearFilter,
    });
    const material = new MeshBasicMaterial({
      map: this.#texture,
      transparent: true,
      depthTest: false,
      fog: false,
    });
    this.mesh = new Mesh(new PlaneGeometry(SIZE, SIZE), material);
    this.mesh.rotation.order = "YXZ";
    this.mesh.renderOrder = 9;
    this.mesh.visible = false;
  }

  update(map: Picture | undefined, hand: TrackedHand, { head, gaze }: Tracking, seconds: number): void {
    const away = this.mesh.position
      .copy(hand.position)
      .setY(hand.position.y + ABOVE)
      .clone()
      .sub(head)
      .normalize();
    const isLookedAt = away.angleTo(gaze) < LOOKED_AT[this.mesh.visible ? "off" : "on"];
    this.mesh.visible = map !== undefined && hand.source !== undefined && !hand.closed && isLookedAt;
    this.#age += 1000 * seconds;
    if (!map || !this.mesh.visible) return;
    this.mesh.rotation.set(Math.asin(away.y), Math.atan2(-away.x, -away.z), 0);
    if (this.#age < MAP_INTERVAL) return;
    const pen = this.#canvas.getContext("2d") as CanvasRenderingContext2D;
    const [width, height] = [SIDE * Math.min(1, map.aspect), SIDE / Math.max(1, map.aspect)];
    pen.clearRect(0, 0, SIDE, SIDE);
    pen.save();
    pen.translate((SIDE - width) / 2, SIDE - height);
    map.paint(pen, width);
    pen.restore();
    this.#texture.needsUpdate = true;
    this.#age = 0;
  }
}
