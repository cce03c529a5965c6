import { type Mesh, Vector3 } from "three";
import { pulse } from "./haptics.ts";
import { SHEET_SIDE, Sheet } from "./sheet.ts";
import type { TrackedHand } from "./tracked-hand.ts";
import type { Tracking } from "./tracking.ts";

/** Metres across it, from the eyes to where it opens, and that the hand has to move to choose. */
const WIDTH = 0.36;
const DISTANCE = 0.7;
const CHOOSES = 0.04;

/** Metres below the line of sight, which keeps it clear of the hints. */
const DROP = 0.1;

const OVER_THE_HINTS = 11;

/** A ring of commands. A closed hand moves towards one, and opens to give it. */
export class CommandWheel {
  readonly #sheet = new Sheet(WIDTH, OVER_THE_HINTS);
  readonly mesh: Mesh = this.#sheet.mesh;
  readonly #commands: readonly string[];
  readonly #openedAt = new Vector3();
  #hand: TrackedHand | undefined;
  /** Counted from 1, or 0. */
  #chosen = 0;

  constructor(commands: readonly string[]) {
    this.#commands = commands;
  }

  get hand(): TrackedHand | undefined {
    return this.#hand;
  }

  /** Before the eyes, since a hand at the hip is out of sight. */
  open(hand: TrackedHand, { head, gaze }: Tracking): void {
    this.#hand = hand;
    this.#openedAt.copy(hand.position);
    this.mesh.position.copy(head).addScaledVector(gaze, DISTANCE).y -= DROP;
    this.#sheet.face(gaze);
    this.mesh.visible = true;
    this.#choose(0);
  }

  /** Once a frame. Gives the number of the command that has just been let go on, or 0. */
  update(): number {
    const hand = this.#hand;
    if (!hand) return 0;
    if (!hand.clench.down) {
      const given = hand.clench.released ? this.#chosen : 0;
      this.close();
      return given;
    }
    const { x, y } = hand.position
      .clone()
      .sub(this.#openedAt)
      .applyQuaternion(this.mesh.quaternion.clone().invert());
    const { length } = this.#commands;
    const slice = (Math.round((Math.atan2(x, y) / (2 * Math.PI)) * length) + length) % length;
    const chosen = Math.hypot(x, y) < CHOOSES ? 0 : slice + 1;
    if (chosen === this.#chosen) return 0;
    pulse(hand, "menu");
    this.#choose(chosen);
    return 0;
  }

  close(): void {
    this.#hand = undefined;
    this.mesh.visible = false;
  }

  #choose(chosen: number): void {
    this.#chosen = chosen;
    this.#sheet.repaint((pen) => this.#paint(pen));
  }

  /** Clockwise from the top. */
  #paint(pen: CanvasRenderingContext2D): void {
    const [middle, half] = [SHEET_SIDE / 2, Math.PI / this.#commands.length];
    Object.assign(pen, {
      font: "700 36px system-ui, sans-serif",
      textAlign: "center",
      textBaseline: "middle",
    });
    for (const [index, command] of this.#commands.entries()) {
      const [angle, isChosen] = [2 * half * index - Math.PI / 2, index + 1 === this.#chosen];
      pen.beginPath();
      pen.arc(middle, middle, middle - 2, angle - half + 0.015, angle + half - 0.015);
      pen.arc(middle, middle, 0.24 * middle, angle + half - 0.06, angle - half + 0.06, true);
      pen.fillStyle = isChosen ? "#ffb347" : "rgb(24 20 44 / 0.9)";
      pen.fill();
      pen.fillStyle = isChosen ? "#1b1830" : "#f7efe2";
      const [x, y] = [Math.cos(angle), Math.sin(angle)].map((share) => middle * (1 + 0.66 * share));
      pen.fillText(command, x, y, 0.62 * middle);
    }
  }
}
