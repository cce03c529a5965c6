import { distance, type Point, type Point3 } from "../../../../ecs/core/math.ts";
import { type Alignment, layAlong, toPlan, wallsOnPlan } from "../../../../ecs/games/fit/spaces/alignment.ts";
import { clearanceAt } from "../../../../ecs/games/fit/spaces/clearance.ts";
import { matchSpace } from "../../../../ecs/games/fit/spaces/match.ts";
import {
  addMark,
  BLANK_SKETCH,
  type Sketch,
  type SketchTool,
  sidesOf,
  sketchOf,
} from "../../../../ecs/games/fit/spaces/sketch.ts";
import type { Space } from "../../../../ecs/games/fit/spaces/space.ts";
import type { SpaceFile } from "../../../../ecs/games/fit/spaces/space-file.ts";
import type { Wall } from "../../../../ecs/space/plans/walls.ts";
import { keepOnce, keptSpaces } from "../shelf.ts";
import type { RoomSensor } from "./room-sensor.ts";

/** Seconds that a headset gets to come up with a scan, or with only a boundary. */
const PATIENCE = { scan: 4, boundary: 1 };

/** Metres by which a wall that is marked may differ from the one that is stored. */
const SAME_WALL = 0.15;

const IN_PLACE: Alignment = { x: 0, z: 0, angle: 0 };

/** What each way of capturing a room calls it. */
const TITLES = { scan: "Scanned room", boundary: "Play boundary", hand: "Room drawn in VR", stored: "Room" };

/** Why the outline has to be looked at: where it is from, or what has happened since it last was. */
export type Doubt = keyof typeof TITLES | "recentred" | "lost" | "away" | "outside" | "aligned" | "asked";

export interface Room {
  file: SpaceFile;
  source: keyof typeof TITLES;
  /** Nothing if it cannot be played in, and then `problem` says why. */
  space: Space | undefined;
  problem: string;
}

export type Step =
  | { name: "off" | "ready" }
  | { name: "finding"; seconds: number }
  | { name: "choosing"; page: number }
  | { name: "checking"; doubt: Doubt }
  | { name: "drawing"; tool: SketchTool; sketch: Sketch; earlier: Sketch[] }
  | { name: "aligning"; side: number; first?: Point };

/** Gets a real room from the headset or the player. It is `ready` only from their word that it lines up, until any doubt. */
export class RoomSetup {
  step: Step = { name: "off" };
  room: Room | undefined;
  /** How the room's space lies in the play area. */
  placement = IN_PLACE;
  /** False while nothing says that `placement` is right, and so it cannot be confirmed. */
  isPlaced = false;
  /** What went wrong with the last thing that was tried. */
  notice = "";
  /** While in VR. */
  sensor: RoomSensor | undefined;
  /** False once a room could not be stored. */
  isKept = true;
  readonly #open: (file: SpaceFile) => Space | string;
  /** With its line in the room's space, for a guess at the placement after a recentre. */
  #landmark: { space: XRSpace; line: Wall } | undefined;

  /** `open` gives a space that can be played in, or says why it cannot. */
  constructor(open: (file: SpaceFile) => Space | string) {
    this.#open = open;
  }

  /** What is to be outlined. */
  get shown(): SpaceFile | undefined {
    if (this.step.name === "drawing") return this.step.sketch.file;
    const isOutlined = this.step.name === "checking" || this.step.name === "ready";
    return isOutlined ? this.room?.file : undefined;
  }

  /** A session begins. `carried` is a space that the level came with. */
  begin(sensor: RoomSensor, carried: SpaceFile | undefined): void {
    this.sensor = sensor;
    this.#landmark = undefined;
    if (!this.room && carried) this.use(carried, "stored");
    // A new session may have its origin anywhere.
    this.isPlaced = false;
    this.find();
  }

  end(): void {
    // So that what has been drawn is not lost.
    this.doubt("away");
    this.sensor = undefined;
    this.go({ name: "off" });
  }

  go(step: Step, notice = ""): void {
    this.step = step;
    this.notice = notice;
  }

  find(): void {
    this.go({ name: "finding", seconds: 0 });
  }

  /** Once a frame, unless it is ready. */
  update(seconds: number): void {
    const { step, sensor } = this;
    if (!sensor) return;
    const line = step.name === "checking" && this.#landmark && sensor.locate(this.#landmark.space);
    if (line && this.#landmark) {
      this.placement = layAlong(this.#landmark.line, line);
      this.isPlaced = true;
    }
    if (step.name !== "finding") return;
    step.seconds += seconds;
    if (sensor.hasScan) this.useScan();
    else if (step.seconds > PATIENCE[sensor.canScan ? "scan" : "boundary"]) this.#useNextBest(sensor);
  }

  useScan(): void {
    const file = this.sensor?.readScan();
    if (file) this.#useSeen(file, "scan");
    else
      this.go(
        { name: "choosing", page: 0 },
        "The headset's scan has gaps in its walls, so it cannot be used.",
      );
  }

  useBoundary(): void {
    const file = this.sensor?.readBoundary();
    if (file) this.#useSeen(file, "boundary");
  }

  /** A drawing keeps the placement that it was drawn in, and a stored room has none until it is lined up. */
  use(file: SpaceFile, source: Room["source"]): void {
    const opened = this.#open(file);
    const isOpen = typeof opened !== "string";
    this.room = { file, source, space: isOpen ? opened : undefined, problem: isOpen ? "" : opened };
    this.#place(source === "hand" ? this.placement : IN_PLACE);
    if (source === "stored") [this.isPlaced, this.#landmark] = [false, undefined];
    this.go({ name: "checking", doubt: source });
  }

  /** From nothing, or to correct the room. */
  draw(file?: SpaceFile): void {
    const sketch = file ? sketchOf(file) : BLANK_SKETCH;
    this.go({ name: "drawing", tool: file ? "furniture" : "floor", sketch, earlier: [] });
  }

  undo(): void {
    if (this.step.name !== "drawing") return;
    const { sketch, earlier } = this.step;
    this.go({ ...this.step, sketch: earlier.at(-1) ?? sketch, earlier: earlier.slice(0, -1) });
  }

  /** The player has marked a place in the play area. */
  mark(real: Point3): void {
    const { step } = this;
    if (step.name === "aligning") this.#align(step, { x: real.x, z: real.z });
    if (step.name !== "drawing") return;
    const sketch = addMark(step.sketch, step.tool, { ...toPlan(this.placement, real), y: real.y });
    if (typeof sketch === "string") this.notice = sketch;
    else this.go({ ...step, sketch, earlier: [...step.earlier, step.sketch] });
  }

  /** Whether a place in the play area is on the room's free floor. One who is not has an outline that is out of place. */
  holds(real: Point): boolean {
    return this.room?.space !== undefined && clearanceAt(this.room.space, toPlan(this.placement, real)) > 0;
  }

  confirm(head: Point): void {
    if (!this.room || !this.isPlaced || !this.holds(head)) return;
    this.isKept = keepOnce(this.room.file, TITLES[this.room.source]);
    this.#place(this.placement);
    this.go({ name: "ready" });
  }

  /** What was marked before this may no longer be where it was. */
  doubt(doubt: Doubt): void {
    const { step } = this;
    if (step.name === "aligning") this.go({ name: "aligning", side: step.side });
    else if (step.name === "drawing" && step.sketch.file.floor.length === 0) this.draw();
    else if (step.name === "drawing") this.use(step.sketch.file, "hand");
    if (doubt === "recentred") {
      this.isPlaced = false;
      // The drawing has just been tied to where the landmark is now, which is not where it was drawn.
      if (step.name === "drawing") this.#landmark = undefined;
    }
    if (this.step.name === "ready" || this.step.name === "checking") this.go({ name: "checking", doubt });
  }

  /** If it is the room that is in use, that keeps its corrections and its game, and is only put in place. */
  #useSeen(file: SpaceFile, source: "scan" | "boundary"): void {
    const placement = this.room && matchSpace(this.room.file, file);
    if (placement) {
      this.#place(placement);
      this.go({ name: "checking", doubt: source });
    } else this.use(file, source);
  }

  /** A boundary knows of no furniture, so it does not take the place of a room that does. */
  #useNextBest(sensor: RoomSensor): void {
    const [latest] = keptSpaces();
    const boundary = sensor.readBoundary();
    if (boundary && (!this.room || matchSpace(this.room.file, boundary))) this.useBoundary();
    else if (this.room) this.go({ name: "checking", doubt: "stored" });
    else if (latest) this.use(latest, "stored");
    // It may be able to make a scan.
    else if (sensor.canScan && sensor.session.initiateRoomCapture) this.go({ name: "choosing", page: 0 });
    else this.draw();
  }

  #align({ side, first }: Step & { name: "aligning" }, at: Point): void {
    if (!this.room) return;
    const stored = sidesOf(this.room.file)[side];
    const [wanted, marked] = [distance(stored.from, stored.to), distance(first ?? at, at)];
    if (!first) this.go({ name: "aligning", side, first: at });
    else if (Math.abs(wanted - marked) > SAME_WALL) {
      const lengths = `Your marks are ${marked.toFixed(2)} m apart, and that wall is ${wanted.toFixed(2)} m long.`;
      this.go({ name: "aligning", side }, `${lengths} Try again.`);
    } else {
      this.#place(layAlong(stored, { from: first, to: at }));
      this.go({ name: "checking", doubt: "aligned" });
    }
  }

  #place(placement: Alignment): void {
    const space = this.sensor?.findLandmark();
    const line = space && this.sensor?.locate(space);
    this.placement = placement;
    this.isPlaced = true;
    this.#landmark = line && { space, line: wallsOnPlan(placement, [line])[0] };
  }
}
