import { seatAgents, seatPerson } from "../../ecs/agents/seats.ts";
import { stepWorld } from "../../ecs/core/schedule.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { GameContent, PlayedLevel } from "../../ecs/definitions/game.ts";
import { freeWorld } from "../../ecs/space/physics/physics.ts";
import { GUEST_SEAT, GuestSeat } from "./guest-seat.ts";
import type { Link } from "./link.ts";
import { decodeSnapshot, encodeInputs } from "./packets.ts";
import { Replica } from "./replica.ts";

const TICKS = 90;

/** Plays both ends of a link in copies of a level, since code is several times slower the first time that it runs. */
export function rehearseLink(content: GameContent, level: PlayedLevel): void {
  const world = content.game.levels.build(content, level);
  const replica = new Replica(content, level);
  const { playback, prediction } = replica;
  const link: Link = {
    sendControl: () => undefined,
    sendState: (bytes) => {
      const snapshot = decodeSnapshot(bytes, playback.snapshots);
      if (snapshot) playback.add(snapshot);
    },
    close: () => undefined,
  };
  const seat = new GuestSeat(link, 0, 0);
  seatAgents(world);
  for (let frame = 1; frame <= TICKS; frame++) {
    if (frame === 10) seatPerson(world, GUEST_SEAT);
    seat.writeIntent(world, frame);
    stepWorld(world);
    seat.sendState(world, frame, false);
    replica.advance({ paused: false, writeIntent: circle });
    seat.receive(
      encodeInputs({ epoch: 0, frame: playback.newest?.frame ?? 0, ...prediction.unconfirmed }),
      frame,
    );
  }
  replica.free();
  freeWorld(world);
}

function circle({ components, tick }: World, player: Entity): void {
  const yaw = tick / 10;
  Object.assign(components.Intent.get(player), { yaw, moveX: -Math.sin(yaw), moveZ: -Math.cos(yaw) });
}
