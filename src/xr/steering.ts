import type { Vector3 } from "three";
import { clamp, forwardX, forwardZ, yawOf } from "../../ecs/core/math.ts";
import { steeringSides } from "./bindings.ts";
import type { HandUse } from "./hand-use.ts";
import type { TrackedHand } from "./tracked-hand.ts";
import type { Tracking } from "./tracking.ts";

/** Metres of a dragged pinch: that do nothing, that are a stick's whole travel, and upwards that jump. */
const DRAG = { dead: 0.05, full: 0.2, jump: 0.2 };

/** How the player asks to move, each from -1 to 1, whatever they steer with. */
export interface Steering {
  right: number;
  forward: number;
  /** Rightwards. */
  turn: number;
  jump: boolean;
  /** The one that walks, and so aims a teleport. */
  hand: TrackedHand;
}

export function readSteering({ hands, head, gaze, inHands }: Tracking, uses: readonly HandUse[]): Steering {
  for (const { drag, tracked } of uses) if (drag) return byDrag(drag, gaze, tracked);
  const handsUp = hands.every(
    ({ source, bare, closed, position }) => source && bare && !closed && position.y > head.y + 0.1,
  );
  const { walks, turns } = steeringSides(inHands);
  const hand = hands[walks];
  const { x, y } = hand.stick;
  const move = walks === turns ? alone(x, y) : { right: x, forward: y, turn: hands[turns].stick.x };
  return { ...move, jump: handsUp, hand };
}

function byDrag(drag: Vector3, gaze: Vector3, hand: TrackedHand): Steering {
  const yaw = yawOf(gaze.x, gaze.z);
  const [x, z] = [forwardX(yaw), forwardZ(yaw)];
  const travel = (metres: number): number =>
    Math.abs(metres) < DRAG.dead ? 0 : clamp(metres / DRAG.full, -1, 1);
  const [right, forward] = [drag.z * x - drag.x * z, drag.x * x + drag.z * z];
  const move = Math.abs(right) > Math.abs(forward) ? alone(travel(right), 0) : alone(0, travel(forward));
  return { ...move, jump: drag.y > DRAG.jump, hand };
}

/** One stick for both: it walks forwards and back, or turns, whichever it leans more to. */
function alone(x: number, y: number): Pick<Steering, "right" | "forward" | "turn"> {
  const turns = Math.abs(x) > Math.abs(y);
  return { right: 0, forward: turns ? 0 : y, turn: turns ? x : 0 };
}
