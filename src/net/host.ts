import { think } from "../../ecs/agents/run-trees.ts";
import { seatAgent, seatPerson } from "../../ecs/agents/seats.ts";
import { collecting } from "../../ecs/content/problems.ts";
import type { Seat } from "../../ecs/core/actors.ts";
import type { Point3 } from "../../ecs/core/math.ts";
import { toTicks } from "../../ecs/core/rules.ts";
import { stepWorld } from "../../ecs/core/schedule.ts";
import type { World } from "../../ecs/core/world.ts";
import type { OpenedLevel, PlayedLevel } from "../../ecs/definitions/game.ts";
import { talliesOf } from "../../ecs/measurement/tallies.ts";
import { freeWorld } from "../../ecs/space/physics/physics.ts";
import { preparePhysics } from "../../ecs/space/physics/step-physics.ts";
import type { StudyRun, StudyView } from "../study/study-run.ts";
import { MessageReader, sendMessage } from "./control-channel.ts";
import { GUEST_SEAT, GuestSeat } from "./guest-seat.ts";
import type { Link } from "./link.ts";
import {
  COMPATIBILITY,
  type Farewell,
  type GuestMessage,
  guestMessage,
  type HostMessage,
  MAX_GUEST_MESSAGE,
  type Refusal,
} from "./messages.ts";
import type { LevelWish, LocalPlayer, Marker, Partner, Session } from "./session.ts";
import { TokenBucket } from "./token-bucket.ts";

/** Opens a new level from a preset, or with none the level given once more. */
export type LevelOpener = (wish: LevelWish | undefined, current: PlayedLevel) => OpenedLevel;

/** Of silence before a link is given up, and of absence before a stranger may take the seat. */
export const SILENCE_TICKS = toTicks(8);
const RESERVED_TICKS = toTicks(30);

/** That a level waits for the second player to be ready. */
const START_TICKS = toTicks(20);

/** Connections that have not been seated. More than this many at once are turned away. */
const MAX_CALLERS = 4;

interface Guest {
  link: Link;
  seat: GuestSeat;
}

/** The authority on a run. Alone it is the single-player game, with the AI in the guest's seat. */
export class Host implements Session {
  /** The guest's, for one who goes on without the host. Nobody can join then. */
  seat: Seat = 0;
  level: PlayedLevel;
  world: World;
  marker: Marker | undefined;
  /** Whose seat it is, so that they can come back to it. */
  guestToken: string | undefined;
  isRecorded = false;
  studyRun: StudyRun | undefined;
  readonly #open: LevelOpener;
  /** The frame at which each is hung up on. */
  readonly #callers = new Map<Link, number>();
  #guest: Guest | undefined;
  #name = "";
  #guestName = "";
  #guestDevice = "unknown";
  #sentStatus = "";
  /** Stages whose tallies the guest has, so that it could go on alone. */
  #sentStages = 0;
  /** Ticks for which one player has been ready to start without the other. */
  #waited = 0;
  #reservedUntil = RESERVED_TICKS;
  #readied: World | undefined;
  #epoch = 0;
  #frame = 0;

  constructor({ level, world }: OpenedLevel, open: LevelOpener) {
    this.level = level;
    this.world = world;
    this.#open = open;
    preparePhysics(world);
  }

  get finished(): boolean {
    return this.world.game.isOver(this.world);
  }

  get partner(): Partner {
    const covered = !this.#guest?.seat.isPlaying(this.#frame);
    return {
      name: this.#guestName,
      device: this.#guestDevice,
      connected: this.#guest !== undefined,
      covered,
    };
  }

  get study(): StudyView | undefined {
    return this.studyRun?.view;
  }

  /** The link of the guest who has the seat. */
  get link(): Link | undefined {
    return this.#guest?.link;
  }

  get #hasGuestSeat(): boolean {
    return this.world.game.seats > GUEST_SEAT;
  }

  tick(player: LocalPlayer | undefined): void {
    const { world } = this;
    this.#frame++;
    this.#hangUpOnSilence();
    const guest = this.#guest?.seat.isPlaying(this.#frame) ? this.#guest.seat : undefined;
    world.events.length = 0;
    const rooms = world.components.Room.entities.length;
    const wanted = guest !== undefined || (player !== undefined && !player.paused);
    if (
      !this.finished &&
      wanted &&
      !this.#holdsTheStart((guest !== undefined || !this.#hasGuestSeat) && player !== undefined)
    ) {
      this.#fillSeat(this.seat, player?.writeIntent !== undefined);
      for (let seat = 0; seat < world.players.length; seat++)
        if (seat !== this.seat) this.#fillSeat(seat, seat === GUEST_SEAT && guest !== undefined);
      player?.writeIntent?.(world, world.players[this.seat]);
      guest?.writeIntent(world, this.#frame);
      stepWorld(world);
      this.#showAgentsMarks();
      if (this.finished) this.#sendTallies();
    } else if (player === undefined && !this.finished) this.#readyAgents();
    // Spawning or freeing a room takes most of a frame, so the news of it waits for the next.
    const isBusy = rooms !== world.components.Room.entities.length;
    if (!isBusy && world.stage > this.#sentStages) this.#sendTallies();
    this.#guest?.seat.sendState(world, this.#frame, isBusy);
    this.#sendStatus();
  }

  playAgain(wish?: LevelWish): void {
    this.play(this.#open(wish, this.level));
  }

  play({ level, world }: OpenedLevel): void {
    freeWorld(this.world);
    this.level = level;
    this.world = world;
    preparePhysics(world);
    this.#epoch++;
    this.#waited = 0;
    // First, so that a guest never takes a study's new level for the step that it has already started.
    this.#sendStatus();
    if (this.#guest) this.#sendLevel(this.#guest.link);
  }

  point(at: Point3): void {
    this.#mark(this.seat, at);
    this.#send({ type: "point", at });
  }

  rename(name: string): void {
    this.#name = name;
    this.#send({ type: "name", name });
  }

  useDevice(): void {
    // A host's own device goes straight to its recorder.
  }

  respond(step: number, scores: number[]): void {
    this.studyRun?.respond(this.seat, step, scores);
  }

  decline(declined: boolean): void {
    this.studyRun?.decline(this.seat, declined);
  }

  sayGoodbye(reason: Farewell): void {
    this.#send({ type: "goodbye", reason });
  }

  /** Listens to a new connection. It gets the seat only once it has said who it is. */
  accept(link: Link): void {
    if (this.#callers.size >= MAX_CALLERS) {
      link.close();
      return;
    }
    const reader = new MessageReader(guestMessage, MAX_GUEST_MESSAGE);
    const allowance = new TokenBucket(20, 5 / toTicks(1));
    this.#callers.set(link, this.#frame + SILENCE_TICKS);
    link.listener = {
      control: (data) => {
        const message = allowance.take(this.#frame) ? reader.read(data) : undefined;
        if (message?.type === "hello" && this.#callers.has(link)) this.#greet(link, message);
        else if (message && link === this.link) this.#handle(message);
      },
      state: (data) => link === this.link && this.#guest?.seat.receive(data, this.#frame),
      closed: () => link === this.link && this.#dropGuest(),
    };
  }

  #greet(link: Link, { version, token }: GuestMessage & { type: "hello" }): void {
    const taken = this.guestToken !== undefined && (this.#guest || this.#frame < this.#reservedUntil);
    if (version !== COMPATIBILITY) this.#refuse(link, "version");
    else if (!this.#hasGuestSeat || (taken && token !== this.guestToken)) this.#refuse(link, "full");
    else {
      if (this.link) this.#refuse(this.link, "replaced");
      this.#callers.delete(link);
      // Someone new gives their own consent, whatever the last guest said.
      if (token !== this.guestToken) this.studyRun?.decline(GUEST_SEAT, false);
      this.guestToken = token;
      this.#sentStatus = "";
      this.#sendLevel(link);
      this.#send({ type: "name", name: this.#name });
    }
  }

  /** Hanging up at once could overtake the message. */
  #refuse(link: Link, reason: Refusal): void {
    sendMessage(link, { type: "refuse", reason, version: COMPATIBILITY } satisfies HostMessage);
    link.listener = undefined;
    this.#callers.set(link, this.#frame + toTicks(2));
  }

  #handle(message: GuestMessage): void {
    if (message.type === "name") this.#guestName = message.name;
    else if (message.type === "point") this.#mark(GUEST_SEAT, message.at);
    else if (message.type === "device") this.#guestDevice = message.device;
    else if (message.type === "respond") this.studyRun?.respond(GUEST_SEAT, message.step, message.scores);
    else if (message.type === "decline") this.studyRun?.decline(GUEST_SEAT, message.declined);
    else if (message.type === "again" && this.finished && !this.studyRun)
      collecting([], () => this.playAgain(message.wish));
    else if (message.type === "goodbye") {
      this.#dropGuest();
      this.guestToken = undefined;
    }
  }

  #sendLevel(link: Link): void {
    this.#guest = { link, seat: new GuestSeat(link, this.#epoch, this.#frame) };
    const { level, world } = this;
    const files = world.game.levels.filesFor(world.content, level);
    this.#send({ type: "level", epoch: this.#epoch, game: world.game.id, level, files });
    this.#sentStages = 0;
    this.#sendTallies();
  }

  /** Two people start a level together. In a study they must; otherwise the AI soon stands in. */
  #holdsTheStart(bothAreReady: boolean): boolean {
    if (this.studyRun && !this.studyRun.step.level) return true;
    if (this.world.tick > 0 || bothAreReady) return false;
    return this.studyRun !== undefined || (this.#guest !== undefined && this.#waited++ < START_TICKS);
  }

  #sendStatus(): void {
    const { isRecorded, study } = this;
    const status = [isRecorded, study?.step, study?.responded, study?.declined].join();
    if (status !== this.#sentStatus) this.#send({ type: "status", isRecorded, study });
    this.#sentStatus = status;
  }

  /** The world hears of it too, so that the AI can follow it. */
  #mark(seat: Seat, at: Point3): void {
    this.marker = { seat, at };
    this.world.components.Intent.get(this.world.players[seat]).point = at;
  }

  #showAgentsMarks(): void {
    const { Brain, Player } = this.world.components;
    for (const { type, actor } of this.world.events) {
      const { seat, mark } = (type === "pointed" && Brain.has(actor) && Player.get(actor)) || {};
      if (seat === undefined || !mark) continue;
      this.marker = { seat, at: { x: mark.x, y: mark.y, z: mark.z } };
      this.#send({ type: "point", at: this.marker.at });
    }
  }

  /** At the end all go again, since a stage's may grow after it is over. */
  #sendTallies(): void {
    const { world, finished } = this;
    const [first, end] = finished ? [0, undefined] : [this.#sentStages, world.stage];
    if (this.link)
      this.#send({ type: "tallies", first, tallies: talliesOf(world).slice(first, end), finished });
    this.#sentStages = world.stage;
  }

  #send(message: HostMessage): void {
    if (this.link) sendMessage(this.link, message);
  }

  /** An agent's first thought takes most of a frame, so it has it while the player is in the first menu. */
  #readyAgents(): void {
    const { world } = this;
    if (this.#readied === world || this.#guest || this.studyRun) return;
    this.#readied = world;
    for (const [seat, player] of world.players.entries()) {
      if (seat === this.seat || !world.components.Character.has(player)) continue;
      this.#fillSeat(seat, false);
      think(world, player, world.components.Brain.get(player));
    }
  }

  #fillSeat(seat: Seat, occupied: boolean): void {
    const hasAgent = this.world.components.Brain.has(this.world.players[seat]);
    if (occupied && hasAgent) seatPerson(this.world, seat);
    else if (!occupied && !hasAgent) seatAgent(this.world, seat, "together");
  }

  #hangUpOnSilence(): void {
    if (this.#guest && this.#frame - this.#guest.seat.heardFrame > SILENCE_TICKS) this.#dropGuest();
    for (const [link, deadline] of this.#callers) {
      if (this.#frame < deadline) continue;
      this.#callers.delete(link);
      link.close();
    }
  }

  #dropGuest(): void {
    const { link } = this;
    this.#guest = undefined;
    this.#reservedUntil = this.#frame + RESERVED_TICKS;
    link?.close();
  }
}
