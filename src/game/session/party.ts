import { filesForLevel } from "../../../ecs/content/level-files.ts";
import { InputError } from "../../../ecs/content/problems.ts";
import { restoreTallies } from "../../../ecs/measurement/tally-schema.ts";
import { Guest } from "../../net/guest.ts";
import { Host, type OpenedLevel } from "../../net/host.ts";
import { Invitation } from "../../net/invitation.ts";
import { inviteHash, newInviteCode } from "../../net/invite-code.ts";
import { Joining } from "../../net/joining.ts";
import type { NetworkSettings } from "../../net/network-settings.ts";
import type { Session } from "../../net/session.ts";
import { Voice } from "../../net/voice.ts";
import { audioContext } from "../audio/context.ts";
import type { ContentBundle } from "../content-bundle.ts";
import { freshSeed, type LevelChoice, PRACTICE } from "../level-link.ts";
import { readStored, writeStored } from "../storage.ts";
import { type Checkpoint, claimHosting, saveCheckpoint } from "./checkpoint.ts";
import { type Library, libraryOf } from "./library.ts";
import { openLevel } from "./open-level.ts";

/** Milliseconds between a host's checkpoints within a room. */
const SAVE_INTERVAL = 2_000;

/** A session, and whatever connects it to a second person. */
export class Party {
  readonly session: Session;
  /** Set once someone has been invited, or has been joined. */
  code: string | undefined;
  voice: Voice | undefined;
  /** Why the rooms in play are not the latest that were saved. */
  contentProblems = "";
  readonly #network: NetworkSettings;
  #connection: { trouble: string } | undefined;
  /** A host's. */
  #library: Library | undefined;
  /** The level that is waiting while the host practises. */
  #awaited: LevelChoice | undefined;
  #saved = { stage: -1, at: 0 };

  private constructor(session: Session, network: NetworkSettings, library?: Library) {
    this.#library = library;
    this.session = session;
    this.#network = network;
  }

  static host(library: Library, network: NetworkSettings, choice: LevelChoice): Party {
    return new Party(createHost(library, openLevel(library, choice)), network, library);
  }

  static resume(library: Library, network: NetworkSettings, checkpoint: Checkpoint): Party {
    const host = createHost(library, openLevel(library, checkpoint.level, checkpoint.stage));
    host.guestToken = checkpoint.guestToken;
    host.world.tick = checkpoint.tick;
    restoreTallies(host.world, checkpoint.tallies);
    const party = new Party(host, network, library);
    party.#open(host, checkpoint.code);
    return party;
  }

  /** `seated` settles once there is a level to show, or the host has refused. */
  static join(network: NetworkSettings, code: string): { party: Party; seated: Promise<void> } {
    const guest = new Guest(guestToken());
    const party = new Party(guest, network);
    party.code = code;
    party.voice = new Voice(audioContext());
    const joining = new Joining(code, network, guest, party.voice);
    party.#connection = joining;
    return { party, seated: joining.seated };
  }

  get isHost(): boolean {
    return this.session instanceof Host;
  }

  /** What is wrong with the content or the connection, if anything that a player should know. */
  get trouble(): string {
    const { contentProblems } = this;
    if (contentProblems) return `Playing the last version that worked.\n${contentProblems.slice(0, 600)}`;
    return this.session.partner.connected ? "" : (this.#connection?.trouble ?? "");
  }

  get inviteLink(): string | undefined {
    const page = this.#network.publicUrl ?? location.origin + location.pathname;
    return this.code && page + inviteHash(this.code);
  }

  invite(): void {
    if (!(this.session instanceof Host) || this.code) return;
    const code = newInviteCode();
    void claimHosting(code);
    this.#open(this.session, code);
  }

  get isPractising(): boolean {
    return this.#awaited !== undefined;
  }

  /** Puts the level aside for the practice room. */
  practise(): void {
    this.#awaited ??= this.session.level;
    this.#play(PRACTICE);
  }

  /** Goes back to the level once the partner has come or the practice is done. True if it did. */
  endPractice(): boolean {
    const { partner, finished } = this.session;
    if (!this.#awaited || !(partner.connected || finished)) return false;
    this.#play(this.#awaited);
    this.#awaited = undefined;
    return true;
  }

  /** Takes on content that has been saved again. If the level's own files changed, its current room restarts. */
  useContent(bundle: ContentBundle): void {
    if (!this.#library) return;
    const { level, world, finished } = this.session;
    this.contentProblems = bundle.live?.problems ?? "";
    try {
      const library = libraryOf(bundle);
      const [before, after] = [world.content, library.content].map((content) =>
        JSON.stringify(filesForLevel(content, level.rooms)),
      );
      Object.assign(this.#library, library);
      if (before !== after && !finished) this.#play(level, world.stage);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.contentProblems = error.message;
    }
  }

  leave(): void {
    if (this.session instanceof Guest) this.session.sayGoodbye();
  }

  /** Call often. A host that reloads loses no room that it had finished. */
  keepCheckpoint(now: number): void {
    const { session, code } = this;
    if (!(session instanceof Host) || !code || this.isPractising) return;
    if (session.world.stage === this.#saved.stage && now - this.#saved.at < SAVE_INTERVAL) return;
    this.#saved = { stage: session.world.stage, at: now };
    saveCheckpoint(code, session);
  }

  #play(choice: LevelChoice, stage = 0): void {
    if (this.session instanceof Host && this.#library)
      this.session.play(openLevel(this.#library, choice, stage));
  }

  #open(host: Host, code: string): void {
    this.code = code;
    this.voice = new Voice(audioContext());
    this.#connection = new Invitation(code, this.#network, host, this.voice);
  }
}

function createHost(library: Library, first: OpenedLevel): Host {
  return new Host(first, (wish, current) =>
    openLevel(library, wish ? { ...wish, seed: wish.seed ?? freshSeed() } : current),
  );
}

/** Stored, so that a host knows this guest again after a reload. */
function guestToken(): string {
  const stored = (readStored("guest") as { token?: unknown } | undefined)?.token;
  const token = typeof stored === "string" ? stored : newInviteCode() + newInviteCode();
  writeStored("guest", { format: 1, token });
  return token;
}
