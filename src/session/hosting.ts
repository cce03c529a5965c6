import { findContent } from "../../ecs/content/left-out.ts";
import { InputError } from "../../ecs/content/problems.ts";
import type { Study } from "../../ecs/content/study.ts";
import { TICKS_PER_SECOND, toTicks } from "../../ecs/core/rules.ts";
import type { GameContent, OpenedLevel, PlayedLevel } from "../../ecs/definitions/game.ts";
import { peopleIn } from "../../ecs/definitions/game.ts";
import type { Presence, RecordingHeader } from "../../ecs/measurement/recorder.ts";
import { restoreTallies } from "../../ecs/measurement/tallies.ts";
import type { Guest } from "../net/guest.ts";
import { Host } from "../net/host.ts";
import type { LevelWish } from "../net/session.ts";
import type { ContentBundle } from "../page/content-bundle.ts";
import type { LevelChoice, StudyChoice } from "../page/level-link.ts";
import { freshSeed } from "../page/level-link.ts";
import { settings } from "../page/settings.ts";
import { StudyRun } from "../study/study-run.ts";
import { type Checkpoint, checkpointOf } from "./checkpoint.ts";
import type { LevelStock } from "./level-stock.ts";
import type { Library } from "./library.ts";
import { libraryOf, openChoice } from "./library.ts";
import { loadHead } from "./recording-store.ts";
import { RunRecorder } from "./run-recorder.ts";

const STOCK_AFTER = toTicks(20);
const MOST_STOCKED = 6;

/** What only a host does: choosing what is played next, and recording it. */
export class Hosting {
  readonly host: Host;
  readonly recorder = new RunRecorder();
  /** Why the rooms in play are not the latest that were saved. */
  contentProblems = "";
  /** For a game whose levels are slow to make. */
  stock: LevelStock | undefined;
  #library: Library;
  /** The level that is waiting while the host practises. */
  #awaited: LevelChoice | undefined;

  private constructor(library: Library, host: Host) {
    this.#library = library;
    this.host = host;
  }

  static open(library: Library, choice: LevelChoice, stage = 0, study?: StudyRun): Hosting {
    const host = new Host(openChoice(library, choice, stage), (wish, current) =>
      hosting.#openNext(wish, current),
    );
    const hosting: Hosting = new Hosting(library, host);
    host.studyRun = study;
    return hosting;
  }

  static ofStudy(library: Library, choice: StudyChoice): Hosting {
    const run = openStudy(library, choice);
    return Hosting.open(library, run.firstLevel, 0, run);
  }

  static async resume(library: Library, checkpoint: Checkpoint): Promise<Hosting> {
    const { level, stage, study, recordingId } = checkpoint;
    const hosting = Hosting.open(library, level, stage, study && openStudy(library, study, study));
    const { host, recorder } = hosting;
    host.guestToken = checkpoint.guestToken;
    hosting.#restore(checkpoint);
    const earlier = recordingId ? await loadHead(recordingId).catch(() => undefined) : undefined;
    if (earlier) recorder.start(host.world, earlier.level, earlier.study, earlier);
    return hosting;
  }

  /**
   * A guest's run without its host, from the start of the current stage and in the same seat. The level keeps the
   * host's rooms, and new ones come from this page's library.
   */
  static takeOver(library: Library, guest: Guest): Hosting {
    const { level, world, finished, progress } = guest;
    const borrowed = { content: world.content as GameContent, measured: library.measured };
    // The host sent the level's rooms, but not its preset.
    const reopen = (stage: number): OpenedLevel => ({
      level,
      world: openChoice(borrowed, { ...level, preset: undefined }, stage).world,
    });
    const host = new Host(reopen(finished ? 0 : progress.stage), (wish, current) =>
      wish || current !== level ? hosting.#openNext(wish, current) : reopen(0),
    );
    const hosting: Hosting = new Hosting(library, host);
    host.seat = guest.seat;
    if (!finished) hosting.#restore(progress);
    return hosting;
  }

  get isPractising(): boolean {
    return this.#awaited !== undefined;
  }

  /** Nothing while practising, so that a reload goes back to the level. */
  checkpoint(code: string): Checkpoint | undefined {
    return this.isPractising ? undefined : checkpointOf(code, this.host, this.recorder.recording?.id);
  }

  play(choice: LevelChoice, stage = 0): void {
    this.host.play(openChoice(this.#library, choice, stage));
  }

  /** Puts the level aside for a practice. */
  practise(practice: LevelChoice): void {
    this.#awaited ??= this.host.level;
    this.play(practice);
  }

  /** Goes back to the level once the partner has come or the practice is done. True if it did. */
  endPractice(): boolean {
    if (!this.#awaited || !(this.host.partner.connected || this.host.finished)) return false;
    this.play(this.#awaited);
    this.#awaited = undefined;
    return true;
  }

  /** Call after each tick. */
  noteTick(people: readonly Presence[]): void {
    this.#keepRecording();
    this.recorder.noteTick(people);
    this.#advanceStudy();
    this.#stockUp();
  }

  /** Takes on content that has been saved again. If the level's own files changed, its current room restarts. */
  useContent(bundle: ContentBundle): void {
    const { level, world, finished, studyRun } = this.host;
    // A study's rooms must not change under its pairs.
    if (studyRun) return;
    this.contentProblems = bundle.live?.problems ?? "";
    try {
      const library = libraryOf(world.game, bundle);
      const [before, after] = [world.content, library.content].map((content) =>
        JSON.stringify(world.game.levels.filesFor(content, level)),
      );
      this.#library = library;
      this.stock?.clear();
      if (before !== after && !finished) this.play(level, world.stage);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.contentProblems = error.message;
    }
  }

  #keepRecording(): void {
    const { world, studyRun, finished } = this.host;
    const kind = studyRun?.step.kind;
    const wanted = studyRun
      ? kind === "level" || kind === "survey"
      : settings.value.recording === "on" && !this.isPractising;
    this.host.isRecorded = wanted;
    if (!wanted) this.recorder.stop();
    else if (!this.recorder.isRecording(world) && !finished)
      this.recorder.start(world, this.#recordedLevel(), studyRun?.record);
  }

  #recordedLevel(): RecordingHeader["level"] {
    const { level, studyRun } = this.host;
    const { content, measured } = this.#library;
    const wasListed = studyRun?.step.level?.rooms !== undefined;
    return content.game.levels.forRecording?.(content, level, measured, wasListed) ?? level;
  }

  #advanceStudy(): void {
    const { studyRun, finished } = this.host;
    if (!studyRun) return;
    const { responses } = studyRun.progress;
    const recorded = this.recorder.recording?.study;
    const answers = responses.map((scores) => scores ?? []);
    if (recorded && studyRun.step.kind === "survey" && answers.join(";") !== recorded.answers.join(";")) {
      // The study may have been edited across a reload, and answers belong with the scale that was shown.
      const { items, scale, subscales, hash } = studyRun.record ?? recorded;
      Object.assign(recorded, { answers, items, scale, subscales, hash });
      this.recorder.save();
    }
    const level = studyRun.advance(finished) && studyRun.step.level;
    if (!level) return;
    const { preset, rooms, seed } = level;
    this.play((preset && !rooms && this.stock?.take({ preset, seed })) || level);
  }

  /** A study's next level, or else one of each preset. Not at once, since a level's start is busy enough. */
  #stockUp(): void {
    const { world, studyRun } = this.host;
    const { content } = this.#library;
    if (!this.stock || world.tick < STOCK_AFTER || world.tick % TICKS_PER_SECOND !== 0) return;
    const presets = [...content.presets.keys()].slice(0, MOST_STOCKED).map((preset) => ({ preset }));
    const wishes: Partial<LevelWish>[] = studyRun ? [studyRun.nextLevel ?? {}] : presets;
    for (const { preset, seed } of wishes) if (preset) this.stock.order(content, { preset, seed }, freshSeed);
  }

  #restore({ tick, tallies }: Pick<Checkpoint, "tick" | "tallies">): void {
    this.host.world.tick = tick;
    restoreTallies(this.host.world, tallies);
  }

  #openNext(wish: LevelWish | undefined, current: PlayedLevel): OpenedLevel {
    return openChoice(this.#library, wish ? (this.stock?.take(wish) ?? nextChoice(wish, current)) : current);
  }
}

/** A wish with a seed, such as the daily level, is the same for everyone, and so draws on no pack. */
function nextChoice({ preset, seed }: LevelWish, { pack }: PlayedLevel): LevelChoice {
  return seed === undefined ? { preset, pack, seed: freshSeed() } : { preset, seed };
}

function openStudy(
  { content }: Library,
  { id, pair }: StudyChoice,
  progress?: StudyRun["progress"],
): StudyRun {
  const study = findContent<Study>(content, "studies", id);
  return new StudyRun(study, pair, peopleIn(content.game), progress);
}
