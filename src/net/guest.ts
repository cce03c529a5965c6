import { loadContent } from "../../ecs/content/load-content.ts";
import { InputError } from "../../ecs/content/problems.ts";
import type { Point3 } from "../../ecs/core/math.ts";
import { toTicks } from "../../ecs/core/rules.ts";
import type { World } from "../../ecs/core/world.ts";
import type { Game, PlayedLevel, StageTally } from "../../ecs/definitions/game.ts";
import { findGame } from "../../ecs/definitions/game-id.ts";
import { restoreTallies } from "../../ecs/measurement/tallies.ts";
import type { StudyView } from "../study/study-run.ts";
import { unlessMalformed } from "./bytes.ts";
import { MessageReader, sendMessage } from "./control-channel.ts";
import { GUEST_SEAT } from "./guest-seat.ts";
import { SILENCE_TICKS } from "./host.ts";
import type { Link } from "./link.ts";
import {
  COMPATIBILITY,
  type Farewell,
  type GuestMessage,
  type HostMessage,
  hostMessage,
  MAX_HOST_MESSAGE,
} from "./messages.ts";
import { decodeSnapshot, encodeInputs, INPUT_INTERVAL } from "./packets.ts";
import { Replica } from "./replica.ts";
import type { LevelWish, LocalPlayer, Marker, Partner, Session } from "./session.ts";
import { TokenBucket } from "./token-bucket.ts";

interface Current {
  epoch: number;
  level: PlayedLevel;
  replica: Replica;
  /** Of the stages that are over. */
  tallies: StageTally[];
  tallied: boolean;
}

/** Why a guest's world stands still: the host has gone quiet, the link is gone, or the host said goodbye. */
export type HostAbsence = "silent" | "lost" | Farewell;

/** A host sends twenty snapshots a second, even from a hidden tab. */
const QUIET_TICKS = toTicks(1.25);

/** A run as seen over a link. Its level and world exist once `seated` has been true. */
export class Guest implements Session {
  readonly seat = GUEST_SEAT;
  marker: Marker | undefined;
  /** Whether the host has sent a level over the present link. */
  seated = false;
  /** Why the host cannot be played with. */
  refusal: string | undefined;
  /** Whether the refusal is for want of a seat, the only one that may pass. */
  isFull = false;
  isRecorded = false;
  study: StudyView | undefined;
  link: Link | undefined;
  /** Told each error of the prediction, in metres. */
  onPredictionError: ((metres: number) => void) | undefined;
  readonly #token: string;
  readonly #games: Game[];
  readonly #loadGame: ((id: string) => Promise<Game>) | undefined;
  /** What the host has said while its game's code is on the way. */
  #held: HostMessage[] | undefined;
  #current: Current | undefined;
  #name = "";
  #hostName = "";
  #device = "";
  #frame = 0;
  #heardFrame = 0;
  #farewell: Farewell | undefined;

  /** The token is how the host knows this guest again. The host says which game is played: one of these, or one to load. */
  constructor(token: string, games: readonly Game[], loadGame?: (id: string) => Promise<Game>) {
    this.#games = [...games];
    this.#loadGame = loadGame;
    this.#token = token;
  }

  get level(): PlayedLevel {
    return this.#seat.level;
  }

  get world(): World {
    return this.#seat.replica.world;
  }

  get finished(): boolean {
    return this.#seat.tallied && this.world.game.isOver(this.world);
  }

  get partner(): Partner {
    const covered = (this.#current?.replica.playback.newest?.agents ?? 0) % 2 === 1;
    return { name: this.#hostName, device: "unknown", connected: this.seated, covered };
  }

  get absence(): HostAbsence | undefined {
    if (!this.seated) return this.#farewell ?? "lost";
    return this.#frame - this.#heardFrame > QUIET_TICKS ? "silent" : undefined;
  }

  /** How far the run had come when the host was last heard. */
  get progress(): { stage: number; tick: number; tallies: StageTally[] } {
    const { world } = this;
    return {
      stage: Math.min(world.stage, world.stages.length - 1),
      tick: world.tick,
      tallies: this.#seat.tallies,
    };
  }

  get #seat(): Current {
    if (!this.#current) throw new Error("The host has not sent a level yet");
    return this.#current;
  }

  connect(link: Link): void {
    const reader = new MessageReader(hostMessage, MAX_HOST_MESSAGE);
    const allowance = { pieces: new TokenBucket(600, 1), packets: new TokenBucket(200, 2) };
    this.disconnect();
    this.link = link;
    this.#heardFrame = this.#frame;
    link.listener = {
      control: (data) => {
        this.#heardFrame = this.#frame;
        const message = allowance.pieces.take(this.#frame) ? reader.read(data) : undefined;
        if (message) this.#handle(message);
      },
      state: (data) => allowance.packets.take(this.#frame) && this.#receive(data),
      closed: () => this.disconnect(),
    };
    this.#send({ type: "hello", version: COMPATIBILITY, token: this.#token });
    this.rename(this.#name);
    // A refusal given while the link was down has not reached the host.
    if (this.study?.declined[this.seat]) this.decline(true);
    this.#device = "";
  }

  disconnect(): void {
    const { link } = this;
    this.link = this.#held = undefined;
    this.seated = false;
    if (!link) return;
    link.listener = undefined;
    link.close();
  }

  /** Frees the seat for someone else at once. */
  sayGoodbye(): void {
    this.#send({ type: "goodbye" });
  }

  tick(player: LocalPlayer | undefined): void {
    if (++this.#frame - this.#heardFrame > SILENCE_TICKS) this.disconnect();
    if (!this.#current) return;
    const { epoch, replica } = this.#current;
    const error = unlessMalformed(() => replica.advance(this.finished ? undefined : player));
    if (error !== undefined) this.onPredictionError?.(error);
    if (!this.seated || this.#frame % INPUT_INTERVAL !== 0) return;
    const frame = replica.playback.newest?.frame ?? 0;
    this.link?.sendState(encodeInputs({ epoch, frame, ...replica.prediction.unconfirmed }));
  }

  playAgain(wish?: LevelWish): void {
    this.#send({ type: "again", wish });
  }

  point(at: Point3): void {
    this.marker = { seat: this.seat, at };
    this.#send({ type: "point", at });
  }

  rename(name: string): void {
    this.#name = name;
    this.#send({ type: "name", name });
  }

  useDevice(device: string): void {
    if (device !== this.#device) this.#send({ type: "device", device });
    this.#device = device;
  }

  respond(step: number, scores: number[]): void {
    this.#send({ type: "respond", step, scores });
  }

  decline(declined: boolean): void {
    // Shown at once, since the host may not be there to confirm it.
    if (this.study) this.study.declined[this.seat] = declined;
    this.#send({ type: "decline", declined });
  }

  #handle(message: HostMessage): void {
    const lacksGame = message.type === "level" && !this.#games.some(({ id }) => id === message.game);
    if (this.#held) this.#held.push(message);
    else if (lacksGame && this.#loadGame && !this.#current)
      void this.#awaitGame(this.#loadGame(message.game), message);
    else if (message.type === "refuse") this.#giveUp(explainRefusal(message), message.reason === "full");
    else if (message.type === "goodbye") this.#hearGoodbye(message.reason);
    else if (message.type === "level") this.#openLevel(message);
    else if (message.type === "name") this.#hostName = message.name;
    else if (message.type === "point") this.marker = { seat: 0, at: message.at };
    else if (message.type === "status") [this.isRecorded, this.study] = [message.isRecorded, message.study];
    else this.#takeTallies(message);
  }

  async #awaitGame(loading: Promise<Game>, level: HostMessage): Promise<void> {
    const [{ link }, held] = [this, [level]];
    this.#held = held;
    try {
      this.#games.push(await loading);
    } catch (error) {
      this.#giveUp(`The host's game could not be loaded: ${(error as Error).message.slice(0, 600)}`);
    }
    if (link !== this.link) return;
    this.#held = undefined;
    for (const message of held) this.#handle(message);
  }

  #hearGoodbye(reason: Farewell): void {
    this.#farewell = reason;
    this.disconnect();
  }

  #takeTallies({ first, tallies: sent, finished }: HostMessage & { type: "tallies" }): void {
    const tallies = this.#current && this.world.game.measures.tallySchema.array().safeParse(sent).data;
    if (!tallies) return;
    const current = this.#seat;
    current.tallies = [...current.tallies.slice(0, first), ...tallies];
    current.tallied = finished;
    if (finished) restoreTallies(this.world, current.tallies);
  }

  #openLevel({ epoch, files, game: id, level: sent }: HostMessage & { type: "level" }): void {
    try {
      // The page is made for one game, so a host cannot change to another.
      const game = findGame(this.#current ? [this.world.game] : this.#games, id);
      const level = game.levels.schema.safeParse(sent).data;
      if (!level) return;
      const replica = new Replica(loadContent(game, files), level);
      this.#current?.replica.free();
      this.#current = { epoch, level, replica, tallies: [], tallied: false };
      this.seated = true;
      this.#farewell = undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#giveUp(`The host's rooms did not pass our checks:\n${error.message.slice(0, 600)}`);
    }
  }

  #receive(data: unknown): void {
    if (!this.seated) return;
    const { epoch, replica } = this.#seat;
    const snapshot = unlessMalformed(() => decodeSnapshot(data, replica.playback.snapshots));
    if (snapshot?.epoch !== epoch) return;
    this.#heardFrame = this.#frame;
    replica.playback.add(snapshot);
  }

  #giveUp(reason: string, isFull = false): void {
    [this.refusal, this.isFull] = [reason, isFull];
    this.disconnect();
  }

  #send(message: GuestMessage): void {
    if (this.link) sendMessage(this.link, message);
  }
}

function explainRefusal({ reason, version }: HostMessage & { type: "refuse" }): string {
  if (reason === "full") return "This game is full: all its seats are taken.";
  if (reason === "replaced") return "You joined this game again from another tab, and it carries on there.";
  return `The host has Tandem ${version}, and you have ${COMPATIBILITY}. Both reload the page, from the same address.`;
}
