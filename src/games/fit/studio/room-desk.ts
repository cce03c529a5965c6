import { computed, signal } from "@preact/signals";
import { InputError } from "../../../../ecs/content/problems.ts";
import { angleOf } from "../../../../ecs/games/fit/spaces/alignment.ts";
import { sidesOf } from "../../../../ecs/games/fit/spaces/sketch.ts";
import { openSpace, type RefuseSpace } from "../../../../ecs/games/fit/spaces/space.ts";
import { type SpaceFile, spaceSchema } from "../../../../ecs/games/fit/spaces/space-file.ts";
import { DEFAULT_WEIGHTS } from "../../../../ecs/games/fit/synthesis/cost.ts";
import type { Play } from "../../../../ecs/games/fit/synthesis/items.ts";
import { USUAL_VARIATION } from "../../../../ecs/games/fit/synthesis/lay-out.ts";
import { MARGINS, openSite } from "../../../../ecs/games/fit/synthesis/site.ts";
import { type FittedLevel, synthesize } from "../../../../ecs/games/fit/synthesis/synthesize.ts";
import { History } from "../../../studio/history.ts";
import { forgetSpace, freeTitle, type KeptSpace, keepSpace, keptSpaces } from "../shelf.ts";
import { nameOf, type Shape, withOutline } from "./shapes.ts";

const PLAIN_ROOM: SpaceFile = {
  format: 1,
  floor: [
    [
      [0, 0],
      [4, 0],
      [4, 3],
      [0, 3],
    ],
  ],
  obstacles: [],
};

export interface Wishes {
  play: Play;
  variation: number;
  margin: number;
  seed: number;
}

/** The space that is being drawn, and the level that it gives. Each change is kept in the browser at once. */
export class RoomDesk {
  readonly space = signal<KeptSpace>({ ...PLAIN_ROOM, title: "" });
  readonly chosen = signal<Shape>();
  readonly wishes = signal<Wishes>({
    play: "treasure",
    variation: USUAL_VARIATION,
    margin: MARGINS.usual,
    seed: 1,
  });
  readonly kept = signal(keptSpaces());
  readonly isKept = signal(true);
  /** Why the last thing that was tried was refused. */
  readonly notice = signal("");
  /** The level, or why there is none. */
  readonly level = computed(() => levelOf(this.space.value, this.wishes.value));
  history = new History<KeptSpace>();
  /** Radians: the longest wall's when the space was opened, which is drawn across the page. */
  angle = 0;

  /** It starts with the latest that is kept, or else with a copy of this one. */
  constructor(example: SpaceFile = PLAIN_ROOM) {
    const [latest] = this.kept.value;
    if (latest) this.choose(latest);
    else this.open(example);
  }

  /** One that is kept already. */
  choose(space: KeptSpace): void {
    const quarter = Math.PI / 2;
    const angle = angleOf(sidesOf(space)[0]);
    this.angle = angle - quarter * Math.round(angle / quarter);
    this.history = new History();
    this.space.value = space;
    this.chosen.value = undefined;
    this.notice.value = "";
  }

  /** Under a title of its own, so that it takes the place of none. It is kept from its first change. */
  open(file: SpaceFile = PLAIN_ROOM, title: string = file.title || "My room"): void {
    this.choose({ ...file, title: freeTitle(title) });
  }

  /** Changes of one `kind` in quick succession are undone together. */
  change(space: KeptSpace, kind?: string): void {
    const [issue] = spaceSchema.safeParse(space).error?.issues ?? [];
    this.notice.value = issue ? `That was not done: ${issue.message}.` : "";
    if (issue) return;
    this.history.remember(this.space.value, kind);
    this.#keep(space);
  }

  refuse(message: string): void {
    this.notice.value = message;
  }

  remove(shape: Shape): void {
    if (shape.kind === "floor" && this.space.value.floor.length === 1)
      this.notice.value = "A room needs a floor.";
    else this.change(withOutline(this.space.value, shape, undefined));
    this.chosen.value = undefined;
  }

  /** It is no step to undo, since the old title may be another's by then. */
  rename(typed: string): void {
    const title = typed.trim();
    if (title && title !== this.space.value.title)
      this.#keep({ ...this.space.value, title: freeTitle(title) });
  }

  step(direction: "undo" | "redo"): void {
    this.#keep({ ...this.history.step(direction, this.space.value), title: this.space.value.title });
  }

  forget(): void {
    forgetSpace(this.space.value.title);
    this.kept.value = keptSpaces();
    if (this.kept.value.length > 0) this.choose(this.kept.value[0]);
    else this.open();
  }

  #keep(space: KeptSpace): void {
    this.isKept.value = keepSpace(space, this.space.value.title);
    this.kept.value = keptSpaces();
    this.space.value = space;
  }
}

function levelOf(space: SpaceFile, { margin, ...wishes }: Wishes): FittedLevel | string {
  const refuse: RefuseSpace = ([kind, index], message) => {
    const isShape = (kind === "floor" || kind === "obstacles") && typeof index === "number";
    throw new InputError(`${isShape ? nameOf(space, { kind, index }) : "No level"}: ${message}`);
  };
  try {
    const site = openSite(openSpace(space, refuse), margin, refuse);
    return synthesize({ ...wishes, site, weights: DEFAULT_WEIGHTS, strategy: "varied" });
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
