import { type Game, peopleIn } from "../../ecs/definitions/game.ts";
import { freeWorld } from "../../ecs/space/physics/physics.ts";
import { audioContext } from "../audio/context.ts";
import { Guest } from "../net/guest.ts";
import { Invitation } from "../net/invitation.ts";
import { inviteHash, newInviteCode } from "../net/invite-code.ts";
import { Joining } from "../net/joining.ts";
import type { LiveLink } from "../net/live-link.ts";
import { Microphone } from "../net/microphone.ts";
import type { Network } from "../net/network.ts";
import type { LocalPlayer, Session } from "../net/session.ts";
import { Voice } from "../net/voice.ts";
import { readKept, writeKept } from "../page/storage.ts";
import { claimHosting, saveCheckpoint } from "./checkpoint.ts";
import { Hosting } from "./hosting.ts";
import type { Library } from "./library.ts";

/** Milliseconds between a host's checkpoints within a room. */
const SAVE_INTERVAL = 2_000;

/** A session, and whatever connects it to a second person. */
export class Party {
  /** A guest has one only while going on without the host. */
  hosting: Hosting | undefined;
  /** Set in a page that joined another's game. It stays in touch with the host even while it plays alone. */
  guest: Guest | undefined;
  /** Set once someone has been invited, or has been joined. */
  code: string | undefined;
  voice: Voice | undefined;
  /** Set once the partner's call or voice commands have needed it. */
  microphone: Microphone | undefined;
  /** Whether the browser could show a question now, which it cannot in VR. */
  canPrompt: () => boolean = () => true;
  readonly #network: Network;
  #connection: Invitation | Joining | undefined;
  #openLibrary: ((game: string) => Promise<Library>) | undefined;
  #refusedInvitation = "";
  #saved = { milestone: "", at: 0 };

  private constructor(network: Network) {
    this.#network = network;
  }

  /** With a code, which this page must already have claimed, it is open to a guest at once. */
  static host(hosting: Hosting, network: Network, code?: string): Party {
    const party = new Party(network);
    party.hosting = hosting;
    if (code) party.#open(hosting, code);
    return party;
  }

  /** `seated` settles once there is a level to show, or the host has refused. */
  static join(
    network: Network,
    code: string,
    loadGame: (id: string) => Promise<Game>,
    openLibrary: (game: string) => Promise<Library>,
  ): { party: Party; seated: Promise<void> } {
    const party = new Party(network);
    party.guest = new Guest(guestToken(), [], loadGame);
    party.code = code;
    party.#openLibrary = openLibrary;
    const joining = new Joining(code, network, party.guest, party.#startVoice());
    party.#connection = joining;
    return { party, seated: joining.seated };
  }

  get session(): Session {
    return this.hosting?.host ?? (this.guest as Guest);
  }

  /** To the other person, while they are there. */
  get link(): LiveLink | undefined {
    const link = this.guest ? !this.guest.absence && this.guest.link : this.hosting?.host.link;
    return (link || undefined) as LiveLink | undefined;
  }

  /** What is wrong with the content, the recording or a host's connection, if anything that a player should know. */
  get trouble(): string {
    const { contentProblems, recorder } = this.hosting ?? {};
    if (contentProblems) return `Playing the last version that worked.\n${contentProblems.slice(0, 600)}`;
    return recorder?.trouble || (this.guest || this.link ? "" : this.connectionTrouble);
  }

  get connectionTrouble(): string {
    return this.#connection?.trouble ?? this.#refusedInvitation;
  }

  /** For a guest who has had a seat. The code is known to be right, so not finding the host is no news. */
  get reconnectionTrouble(): string {
    const connection = this.#connection;
    return connection instanceof Joining && connection.failedStep !== "host" ? connection.trouble : "";
  }

  get pageUrl(): string {
    return this.#network.pageUrl;
  }

  get inviteLink(): string | undefined {
    return this.code && this.pageUrl + inviteHash(this.code);
  }

  openMicrophone(): Microphone {
    this.microphone ??= Object.assign(new Microphone(), { canPrompt: () => this.canPrompt() });
    return this.microphone;
  }

  invite(): void {
    if (!this.hosting || this.code) return;
    const { problem } = this.#network;
    if (problem) {
      this.#refusedInvitation = `Nobody can be invited until the site's owner mends this. ${problem.message}`;
      return;
    }
    const code = newInviteCode();
    void claimHosting(code);
    this.#open(this.hosting, code);
  }

  /** A guest whose host has gone plays on beside the AI. */
  async goOnAlone(): Promise<void> {
    const library = this.guest && (await this.#openLibrary?.(this.guest.world.game.id));
    if (library && this.guest?.absence) this.hosting ??= Hosting.takeOver(library, this.guest);
  }

  /** Gives that run up for the host's. */
  rejoin(): void {
    if (!this.guest || !this.hosting) return;
    this.hosting.recorder.stop();
    freeWorld(this.hosting.host.world);
    this.hosting = undefined;
  }

  leave(): void {
    this.guest?.sayGoodbye();
    this.hosting?.host.sayGoodbye("left");
    this.hosting?.recorder.stop();
  }

  rename(name: string): void {
    (this.guest ?? this.session).rename(name);
  }

  tick(player: LocalPlayer | undefined): void {
    this.hosting?.host.tick(player);
    this.guest?.tick(this.hosting ? undefined : player);
  }

  /** Call after each tick, with what the player is playing on. */
  noteTick(device: string): void {
    const { session, hosting, voice } = this;
    session.useDevice(device);
    const recorded = hosting?.host.isRecorded;
    const people = [
      { device, talking: (recorded && voice?.isSpeaking) ?? false },
      {
        device: session.partner.device,
        talking: (recorded && !this.guest && voice?.partnerIsSpeaking) ?? false,
      },
    ];
    hosting?.noteTick(session.seat === 0 ? people : people.reverse());
  }

  /** Call often. A host that reloads loses no room that it had finished, and no answer. */
  keepCheckpoint(now: number): void {
    if (!this.code || this.guest) return;
    const { world, study } = this.session;
    const milestone = [world.stage, study?.step, study?.responded, study?.declined].join();
    if (milestone === this.#saved.milestone && now - this.#saved.at < SAVE_INTERVAL) return;
    const checkpoint = this.hosting?.checkpoint(this.code);
    this.#saved = { milestone, at: now };
    if (checkpoint) saveCheckpoint(checkpoint);
  }

  #open({ host }: Hosting, code: string): void {
    this.code = code;
    // A study for one has a code only to be resumed by, and no use for a microphone.
    if (peopleIn(host.world.game) < 2) return;
    this.#connection = new Invitation(code, this.#network, host, this.#startVoice());
    addEventListener("pagehide", () => host.sayGoodbye("closed"));
  }

  #startVoice(): Voice {
    this.voice = new Voice(audioContext(), this.openMicrophone());
    return this.voice;
  }
}

/** Kept, so that a host knows this guest again after a reload. */
function guestToken(): string {
  const kept = (readKept("guest") as { token?: unknown } | undefined)?.token;
  const token = typeof kept === "string" ? kept : newInviteCode() + newInviteCode();
  writeKept("guest", { format: 1, token });
  return token;
}
