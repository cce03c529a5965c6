import { Group, Mesh } from "three";
import { PLAIN } from "../view/materials.ts";
import { MeshBuilder } from "../view/mesh-builder.ts";
import type { TrackedHand } from "./tracked-hand.ts";

const GLOVE = "#e8b878";

/** A glove whose fingers are out or curled. `thumbSide` is 1 for a left hand and -1 for a right. */
function buildGlove(thumbSide: number, closed: boolean): Mesh {
  const builder = new MeshBuilder()
    .add("box", [0.035, 0.085, 0.09], [0, 0, 0.01], GLOVE)
    .add("cylinder", [0.065, 0.05, 0.085], [0, 0, 0.075], "#8a5a34", [90, 0, 0])
    .add("box", [0.022, 0.022, 0.06], [thumbSide * 0.02, 0.05, -0.02], GLOVE);
  for (let finger = 0; finger < 4; finger++) {
    const y = 0.032 - finger * 0.022;
    if (closed) builder.add("box", [0.06, 0.019, 0.025], [thumbSide * 0.02, y, -0.042], GLOVE);
    else
      builder.add("box", [0.02, 0.019, 0.07], [thumbSide * 0.008, y, -0.065], GLOVE, [0, -thumbSide * 12, 0]);
  }
  return new Mesh(builder.build(), PLAIN);
}

/** The player's own hands, drawn from this frame's tracking so that they never lag. */
export class OwnHands {
  readonly root = new Group();
  readonly #gloves = [1, -1].map((side) => ({
    open: buildGlove(side, false),
    closed: buildGlove(side, true),
  }));

  constructor() {
    for (const { open, closed } of this.#gloves) this.root.add(open, closed);
  }

  /** A tool is drawn in place of the glove that would hide it. */
  update(hands: readonly TrackedHand[], toolSide?: number): void {
    hands.forEach((hand, side) => {
      const { open, closed } = this.#gloves[side];
      const shown = hand.closed ? closed : open;
      open.visible = closed.visible = false;
      shown.visible = hand.source !== undefined && side !== toolSide;
      shown.position.copy(hand.position);
      shown.quaternion.copy(hand.orientation);
    });
  }
}
