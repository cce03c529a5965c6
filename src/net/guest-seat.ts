import type { Intent } from "../../ecs/core/intent.ts";
import { TICKS_PER_SECOND, toTicks } from "../../ecs/core/rules.ts";
import type { World } from "../../ecs/core/world.ts";
import { eventTypesOf } from "../../ecs/definitions/game.ts";
import { climbLadder } from "../../ecs/mechanics/climbing/climb-ladders.ts";
import { moveCharacter } from "../../ecs/space/bodies/move-characters.ts";
import { unlessMalformed } from "./bytes.ts";
import { sharedIdOf } from "./entity-ids.ts";
import { InputQueue } from "./input-queue.ts";
import { holdStill, packIntent, unpackIntent } from "./intent-state.ts";
import type { Link } from "./link.ts";
import type { SharedEvent } from "./packets.ts";
import { decodeInputs, encodeSnapshot, SNAPSHOT_INTERVAL, type Snapshot } from "./packets.ts";
import { TokenBucket } from "./token-bucket.ts";
import { captureState } from "./world-state.ts";

export const GUEST_SEAT = 1;

/** Without inputs for this long, the AI covers the seat. */
const AWAY_TICKS = toTicks(2);

/** Snapshots kept as baselines. */
const HISTORY = 40;

/** The host's end of one connected guest, for one level: inputs in, snapshots out. */
export class GuestSeat {
  /** The frame on which it was last heard from. */
  heardFrame: number;
  readonly #link: Link;
  readonly #epoch: number;
  readonly #queue = new InputQueue();
  readonly #packets = new TokenBucket(120, 60 / TICKS_PER_SECOND);
  readonly #resets = new TokenBucket(2, 1 / toTicks(3));
  #playedFrame = Number.NEGATIVE_INFINITY;
  #acknowledged = 0;
  #isDue = false;
  #sent: Snapshot[] = [];
  #events: SharedEvent[] = [];

  constructor(link: Link, epoch: number, frame: number) {
    this.#link = link;
    this.#epoch = epoch;
    this.heardFrame = frame;
  }

  isPlaying(frame: number): boolean {
    return frame - this.#playedFrame < AWAY_TICKS;
  }

  receive(data: unknown, frame: number): void {
    if (!this.#packets.take(frame)) return;
    unlessMalformed(() => {
      const packet = decodeInputs(data);
      this.heardFrame = frame;
      if (packet.epoch !== this.#epoch) return;
      this.#queue.add(packet);
      this.#acknowledged = packet.frame;
      if (packet.inputs.length > 0) this.#playedFrame = frame;
    });
  }

  writeIntent(world: World, frame: number): void {
    const player = world.players[GUEST_SEAT];
    const intent: Intent = world.components.Intent.get(player);
    const inputs = this.#queue.take();
    holdStill(intent);
    for (const [index, input] of inputs.entries()) {
      // Inputs that came in a bunch are caught up on, where there is a body to move.
      if (index > 0 && world.components.Character.has(player)) {
        climbLadder(world, player);
        moveCharacter(world, player);
      }
      unpackIntent(packIntent(input), intent);
    }
    intent.reset &&= this.#resets.take(frame);
  }

  /** While the host `isBusy`, a snapshot that is due waits. */
  sendState(world: World, frame: number, isBusy: boolean): void {
    for (const { type, subject, actor } of world.events) {
      this.#events.push({
        type: eventTypesOf(world.game).indexOf(type),
        subject: sharedIdOf(world, subject),
        actor: sharedIdOf(world, actor),
      });
    }
    this.#isDue ||= frame % SNAPSHOT_INTERVAL === 0;
    if (!this.#isDue || isBusy) return;
    this.#isDue = false;
    const bits = world.players.map((player, seat) => Number(world.components.Brain.has(player)) << seat);
    const snapshot = {
      epoch: this.#epoch,
      frame,
      sequence: this.#queue.sequence,
      agents: bits.reduce((all, bit) => all | bit, 0),
      events: this.#events,
      state: captureState(world),
    };
    const baseline = this.#sent.find((sent) => sent.frame === this.#acknowledged);
    this.#link.sendState(encodeSnapshot(snapshot, baseline));
    this.#sent = [...this.#sent.slice(-HISTORY), snapshot];
    this.#events = [];
  }
}
