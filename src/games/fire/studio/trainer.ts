import { batch, signal } from "@preact/signals";
import { InputError } from "../../../../ecs/content/problems.ts";
import type { Place } from "../../../../ecs/games/fire/buildings/wkt.ts";
import type { FireContent } from "../../../../ecs/games/fire/content.ts";
import type { Site } from "../../../../ecs/games/fire/synthesis/site.ts";
import type { Drill } from "../../../../ecs/games/fire/synthesis/synthesize.ts";
import { readStored, writeStored } from "../../../page/storage.ts";
import { History } from "../../../studio/history.ts";
import { WorkerLane } from "../../../studio/worker-lane.ts";
import type { DrillJob } from "../drill-job.ts";
import { type Scene, sceneOf } from "../plan-layers.tsx";
import { type Design, type Kind, type Mark, newDesign, USUAL_PRESET } from "./design.ts";
import { jobOf, openedDrill } from "./drills.ts";
import { groundOf, type Layout, layOut } from "./layout.ts";
import { KINDS, nameOf } from "./marks.ts";
import { readShelf, shelve } from "./shelf.ts";
import { forPage } from "./wording.ts";

const STORED = "fire-trainer";

/** Milliseconds without a change before a search starts, so that a drag does not start one at every step. */
const SETTLE = 150;

export interface Made {
  design: Design;
  site: Site;
  drill: Drill;
  scene: Scene;
}

/** What the trainer's page works on. Every change is stored, can be undone, and asks for a new drill. */
export class Trainer {
  readonly history = new History<Design>();
  readonly shelf = signal(readShelf(readStored(STORED)));
  readonly design = signal(this.shelf.value[0]);
  readonly layout = signal<Layout>();
  /** The latest drill on this floor, which may be for an earlier design. */
  readonly made = signal<Made>();
  /** False once the browser has refused to keep the design. */
  readonly isKept = signal(true);
  /** Why the last thing that was tried changed nothing. */
  readonly notice = signal("");
  readonly #selected = signal("");
  readonly #problem = signal("");
  readonly #lane = new WorkerLane<DrillJob, Drill>(
    "drill",
    () => new Worker(new URL("../drill-worker.ts", import.meta.url), { type: "module" }),
  );
  #content: FireContent;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(content: FireContent) {
    this.#content = content;
    this.#show(this.design.value ?? newDesign(content.presets.get(USUAL_PRESET)?.building ?? ""));
  }

  get content(): FireContent {
    return this.#content;
  }

  /** For when a mod's files have changed. */
  set content(content: FireContent) {
    this.#content = content;
    this.#show({ ...this.design.value });
  }

  /** The drill for the design as it is now, once there is one. */
  get current(): Made | undefined {
    return this.made.value?.design === this.design.value ? this.made.value : undefined;
  }

  /** Why there will be no drill for this design. */
  get problem(): string {
    return this.#problem.value || forPage(this.#lane.error.value);
  }

  /** Changes of one `gesture` that come close together are undone together. */
  open(design: Design, gesture = ""): void {
    this.history.remember(this.design.value, gesture);
    this.#keep(design);
  }

  choose(name: string): void {
    this.open(this.shelf.value.find((design) => design.name === name) ?? newDesign(name));
  }

  change(change: Partial<Design>, gesture = ""): void {
    this.open({ ...this.design.value, opened: undefined, ...change }, gesture);
  }

  step(direction: "undo" | "redo"): void {
    this.#keep(this.history.step(direction, this.design.value));
  }

  readonly refuse = (notice: string): void => {
    this.notice.value = notice;
  };

  select(name: string): void {
    this.#selected.value = name;
  }

  /** How the mark of this name stands out, on the plan and in its list. */
  classOf(name: string): string {
    return name === this.layout.value?.culprit ? "culprit" : name === this.#selected.value ? "selected" : "";
  }

  add(kind: Kind, at: Place | undefined): void {
    const { most, heading, fresh } = KINDS[kind];
    // Two starts that nobody chose would leave no room for one's own.
    const earlier = kind === "starts" && this.layout.value?.automatic.includes(kind) ? [] : this.#marks(kind);
    if (!at) this.notice.value = "There is no floor with room for it there.";
    else if (earlier.length >= most)
      this.notice.value = `A drill can have ${most} ${heading.toLowerCase()}. Move or remove one.`;
    else {
      this.#setMarks(kind, [...earlier, { at, ...fresh }]);
      this.select(nameOf(kind, earlier.length));
    }
  }

  edit(kind: Kind, index: number, change: Partial<Mark>, gesture = ""): void {
    const marks = this.#marks(kind).map((mark, each) => (each === index ? { ...mark, ...change } : mark));
    this.#setMarks(kind, marks, gesture);
  }

  remove(kind: Kind, index: number): void {
    this.#setMarks(
      kind,
      this.#marks(kind).filter((_, each) => each !== index),
    );
    this.select("");
  }

  #marks(kind: Kind): Mark[] {
    return this.layout.value?.marks[kind] ?? [];
  }

  #setMarks(kind: Kind, marks: Mark[], gesture = ""): void {
    this.change({ marks: { ...this.design.value.marks, [kind]: marks } }, gesture);
  }

  #keep(design: Design): void {
    // Read afresh, so that another tab's work on other buildings stays.
    const stored = shelve(design, this.isKept.value ? readShelf(readStored(STORED)) : this.shelf.value);
    batch(() => {
      this.isKept.value = writeStored(STORED, stored);
      this.shelf.value = stored.designs;
      this.#show(design);
    });
  }

  #show(design: Design): void {
    // A search can take many seconds to refuse, so it is ended and not waited for.
    clearTimeout(this.#timer);
    this.#lane.cancel();
    this.design.value = design;
    this.#problem.value = this.#lane.error.value = this.notice.value = "";
    const earlier = this.layout.value?.plan;
    this.layout.value = undefined;
    try {
      const layout = layOut(groundOf(this.#content, design.building), design.marks);
      this.layout.value = layout;
      if (layout.plan !== earlier || !layout.site) this.made.value = undefined;
      if (layout.site) this.#make(design, layout, layout.site);
      else this.#problem.value = layout.problem ?? "";
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#problem.value = error.message;
    }
  }

  #make(design: Design, layout: Layout, site: Site): void {
    const finish = (drill: Drill): void => {
      this.made.value = { design, site, drill, scene: sceneOf(site, drill) };
    };
    const opened = openedDrill(design, site);
    if (opened) finish(opened);
    else {
      const job = jobOf(this.#content, design, layout, site);
      this.#timer = setTimeout(() => this.#lane.run(job, finish), SETTLE);
    }
  }
}
