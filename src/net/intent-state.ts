import { type Cursor, syncPoint } from "../../ecs/core/cursor.ts";
import { createIntent, type Intent, MAX_COMMANDS } from "../../ecs/core/intent.ts";
import { HAND, PLAYER } from "../../ecs/core/rules.ts";
import { ListReader, ListWriter } from "./cursor.ts";

/** The limits here are also what makes a peer's impossible move a malformed packet. */
export function syncIntent(cursor: Cursor, intent: Intent): void {
  intent.moveX = cursor.real(intent.moveX, 1 / 60, 1);
  intent.moveZ = cursor.real(intent.moveZ, 1 / 60, 1);
  intent.yaw = cursor.angle(intent.yaw);
  intent.pitch = cursor.real(intent.pitch, 0.02, Math.PI / 2);
  intent.eyes = cursor.real(intent.eyes, 0.01, HAND.highest);
  intent.aim.yaw = cursor.angle(intent.aim.yaw);
  intent.aim.pitch = cursor.real(intent.aim.pitch, 0.01, Math.PI / 2);
  for (const hand of intent.hands) {
    syncPoint(cursor, hand, 0.01, HAND.highest);
    hand.grip = cursor.flag(hand.grip);
  }
}

/** What happens once, and so must not be carried on into a guess at the next tick. */
function syncPresses(cursor: Cursor, intent: Intent): void {
  intent.jump = cursor.flag(intent.jump);
  intent.reset = cursor.flag(intent.reset);
  intent.command = cursor.whole(intent.command, MAX_COMMANDS);
  syncPoint(cursor, intent.toss, 0.05, PLAYER.throwSpeed);
}

export function packIntent(intent: Intent): number[] {
  const writer = new ListWriter();
  syncIntent(writer, intent);
  syncPresses(writer, intent);
  return writer.values;
}

export function unpackIntent(values: readonly number[], into: Intent = createIntent()): Intent {
  const reader = new ListReader(values);
  syncIntent(reader, into);
  syncPresses(reader, into);
  return into;
}

/** Stands still, and keeps its hands where they are. */
export function holdStill(intent: Intent): void {
  intent.moveX = intent.moveZ = intent.command = 0;
  intent.jump = intent.reset = false;
}
