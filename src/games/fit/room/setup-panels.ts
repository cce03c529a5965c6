import type { Point } from "../../../../ecs/core/math.ts";
import { toPlan } from "../../../../ecs/games/fit/spaces/alignment.ts";
import { type SketchTool, sidesOf } from "../../../../ecs/games/fit/spaces/sketch.ts";
import type { SpaceFile } from "../../../../ecs/games/fit/spaces/space-file.ts";
import { type Block, type Button, type Panel, warnings } from "../../../menus/panel.ts";
import type { Picture } from "../../../menus/picture.ts";
import type { Tracking } from "../../../xr/tracking.ts";
import { keptSpaces } from "../shelf.ts";
import { type Marks, pictureOfRoom } from "./room-picture.ts";
import type { Doubt, RoomSetup, Step } from "./room-setup.ts";

const DOUBTS: Record<Doubt, string> = {
  scan: "This is your headset's scan. It misses whatever has been moved since.",
  boundary: "This is your play boundary. It knows of no furniture, so add any that stands inside it.",
  hand: "This is what you drew. A game that was under way will start again.",
  stored: "This room was stored, so it may not be where the real one is.",
  recentred: "The view was recentred, so the game has stopped.",
  lost: "The headset lost its place, so the game has stopped.",
  away: "The headset was off, so the game has stopped.",
  outside: "You have left the room's outline, so the game has stopped. Step back inside.",
  aligned: "The room has been lined up with your marks.",
  asked: "",
};

const TOOLS: Record<SketchTool, [label: string, first: string, second: string]> = {
  floor: [
    "Floor",
    "Mark a corner of the floor. An odd shape takes several rectangles.",
    "Now mark the opposite corner.",
  ],
  furniture: ["Furniture", "Mark a top corner of a piece of furniture.", "Now mark its opposite top corner."],
  eraser: ["Remove", "Mark over furniture that is no longer there.", ""],
};

const KEPT_ON_A_PAGE = 4;

/** Metres that the head moves before the plan is painted again. */
const REPAINTED = 0.25;

/** What each step of setting up a room says, and offers. */
export class SetupPanels {
  readonly #setup: RoomSetup;
  readonly #tracking: Tracking;
  #picture: { file: SpaceFile; marks: string; picture: Picture } | undefined;

  constructor(setup: RoomSetup, tracking: Tracking) {
    this.#setup = setup;
    this.#tracking = tracking;
  }

  build(): Panel | undefined {
    const { step, notice } = this.#setup;
    const [title, ...blocks] = this.#contentOf(step) ?? [];
    if (title === undefined) return undefined;
    const isLost = !this.#tracking.isLocated;
    const trouble = warnings(
      notice,
      isLost ? "The headset does not know where it is. Stand still, in good light." : "",
    );
    // Under the buttons, which then stay where they are.
    return { title, blocks: [...blocks, ...trouble], isOverhead: step.name !== "choosing" };
  }

  #contentOf(step: Step): [title: string, ...Block[]] | undefined {
    switch (step.name) {
      case "finding":
        return ["Looking for your room", text("Stand still for a moment."), buttons(this.#anotherWay())];
      case "choosing":
        return this.#choosing(step.page);
      case "checking":
        return this.#checking(step.doubt);
      case "drawing":
        return this.#drawing(step);
      case "aligning":
        return this.#aligning(step);
      default:
        return undefined;
    }
  }

  #anotherWay(): Button {
    return { label: "Another way", press: () => this.#setup.go({ name: "choosing", page: 0 }) };
  }

  #choosing(page: number): [string, ...Block[]] {
    const setup = this.#setup;
    const { sensor, room } = setup;
    const scanAfresh = (): void =>
      void sensor?.session.initiateRoomCapture?.().then(
        () => setup.find(),
        () => setup.go(setup.step, "The headset would not start a scan. Make one in its own settings."),
      );
    const kept = keptSpaces();
    const next = (page + 1) * KEPT_ON_A_PAGE < kept.length ? page + 1 : 0;
    return [
      "Which room?",
      buttons(
        sensor?.hasScan && { label: "The headset's scan", press: () => setup.useScan() },
        sensor?.canScan &&
          !sensor.hasScan &&
          sensor.session.initiateRoomCapture && { label: "Scan it now", press: scanAfresh },
        sensor?.hasBoundary && { label: "The play boundary", press: () => setup.useBoundary() },
        { label: "Draw it by hand", press: () => setup.draw() },
      ),
      ...(kept.length > 0 ? [text("Or one that this browser keeps:")] : []),
      buttons(
        ...kept
          .slice(page * KEPT_ON_A_PAGE, (page + 1) * KEPT_ON_A_PAGE)
          .map((space) => ({ label: space.title, press: () => setup.use(space, "stored") })),
        kept.length > KEPT_ON_A_PAGE && {
          label: "More",
          press: () => setup.go({ name: "choosing", page: next }),
        },
      ),
      buttons(room && { label: "Back", press: () => setup.go({ name: "checking", doubt: "stored" }) }, {
        label: "Exit VR",
        press: () => void sensor?.session.end().catch(() => undefined),
      }),
    ];
  }

  #checking(doubt: Doubt): [string, ...Block[]] | undefined {
    const setup = this.#setup;
    const { room, sensor, placement } = setup;
    if (!room) return undefined;
    const { head, isLocated } = this.#tracking;
    const check = sensor?.hasPassthrough
      ? "Look all round. Do the lines lie on the real walls and furniture?"
      : "Go slowly, and touch two walls and some furniture. Are the lines just there?";
    const lineUp = { label: "Line it up", press: () => setup.go({ name: "aligning", side: 0 }) };
    if (!setup.isPlaced)
      return [
        "Where is your room?",
        text(`${DOUBTS[doubt]} Line it up before you go on.`.trim()),
        this.#plan(room.file, {}),
        buttons({ ...lineUp, primary: true }, this.#anotherWay()),
        ...warnings(room.problem),
      ];
    const isInside = setup.holds(head);
    const outside =
      "By these lines you are in a wall or in furniture. Step onto open floor, or line the room up.";
    return [
      "Does this match your room?",
      text(`${DOUBTS[doubt]} ${check}`.trim()),
      this.#plan(room.file, { head: coarsely(toPlan(placement, head)) }),
      buttons(
        isInside && isLocated && { label: "It matches", primary: true, press: () => setup.confirm(head) },
        lineUp,
        { label: "Correct it", press: () => setup.draw(room.file) },
        this.#anotherWay(),
      ),
      ...warnings(room.problem || (isInside ? "" : outside)),
    ];
  }

  #drawing(step: Step & { name: "drawing" }): [string, ...Block[]] {
    const setup = this.#setup;
    const { sketch, tool, earlier } = step;
    const onWall = sketch.first
      ? "Now mark the same wall again, a big step along it."
      : "First mark any place on a wall.";
    const choose = (chosen: SketchTool): Button => ({
      label: TOOLS[chosen][0],
      primary: chosen === tool,
      press: () => setup.go({ ...step, tool: chosen, sketch: { ...sketch, first: undefined } }),
    });
    return [
      "Draw your room",
      text(`${sketch.angle === undefined ? onWall : TOOLS[tool][sketch.first ? 2 : 1]} ${this.#howToMark()}`),
      buttons(...(sketch.angle === undefined ? [] : (["floor", "furniture", "eraser"] as const).map(choose))),
      buttons(
        earlier.length > 0 && { label: "Undo", press: () => setup.undo() },
        sketch.file.floor.length > 0
          ? { label: "Done", press: () => setup.use(sketch.file, "hand") }
          : this.#anotherWay(),
      ),
    ];
  }

  #aligning({ side, first }: Step & { name: "aligning" }): [string, ...Block[]] | undefined {
    const setup = this.#setup;
    if (!setup.room) return undefined;
    const sides = sidesOf(setup.room.file);
    return [
      "Line the room up",
      text(`Mark the real corner that is number ${first ? 2 : 1} on this plan. ${this.#howToMark()}`),
      this.#plan(setup.room.file, { wall: sides[side] }),
      buttons(
        {
          label: "Other corners",
          press: () => setup.go({ name: "aligning", side: (side + 1) % sides.length }),
        },
        { label: "Back", press: () => setup.go({ name: "checking", doubt: "asked" }) },
      ),
    ];
  }

  #howToMark(): string {
    const isBare = this.#tracking.hands.some(({ source }) => source?.hand);
    const how = `Hold your hand there, and ${isBare ? "pinch" : "pull the trigger"}.`;
    return this.#setup.sensor?.hasPassthrough ? how : `${how} Lift the headset whenever you walk.`;
  }

  #plan(file: SpaceFile, marks: Marks): Block {
    if (this.#picture?.file !== file || this.#picture.marks !== JSON.stringify(marks))
      this.#picture = { file, marks: JSON.stringify(marks), picture: pictureOfRoom(file, marks) };
    return { kind: "picture", picture: this.#picture.picture };
  }
}

function coarsely({ x, z }: Point): Point {
  return { x: REPAINTED * Math.round(x / REPAINTED), z: REPAINTED * Math.round(z / REPAINTED) };
}

function text(words: string): Block {
  return { kind: "text", text: words };
}

function buttons(...offered: (Button | false | undefined)[]): Block {
  return { kind: "buttons", buttons: offered.filter((button): button is Button => Boolean(button)) };
}
