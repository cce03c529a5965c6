import { type Agent, agentMemory } from "../../../agents/agent.ts";
import { RIGHT } from "../../../core/intent.ts";
import { approach, type Point3 } from "../../../core/math.ts";
import { PLAYER, SECONDS_PER_TICK } from "../../../core/rules.ts";

/** m/s. */
const SPEEDS = { eyes: 1, hand: 1.5 };

const AT_REST: Point3 = { x: 0, y: 1, z: 0 };

/** The height of the eyes, and where the working hand is from the feet. */
interface Posture {
  eyes: number;
  hand: Point3;
  side: number;
}

const upright = (): Posture => ({ eyes: PLAYER.eyeHeight, hand: { ...AT_REST }, side: RIGHT });

/** What its tree asks for on this tick. */
export const postureOf = agentMemory(upright);

const heldOf = agentMemory(upright);

/** Crouching and reaching take a person time, so an agent moves towards the posture that it asks for. */
export function takePosture(agent: Agent): void {
  const [wanted, held] = [postureOf(agent), heldOf(agent)];
  const { intent } = agent;
  intent.eyes = held.eyes = approach(held.eyes, wanted.eyes, SPEEDS.eyes * SECONDS_PER_TICK);
  for (const axis of ["x", "y", "z"] as const)
    intent.hands[wanted.side][axis] = held.hand[axis] = approach(
      held.hand[axis],
      wanted.hand[axis],
      SPEEDS.hand * SECONDS_PER_TICK,
    );
  wanted.eyes = PLAYER.eyeHeight;
  wanted.hand = AT_REST;
  wanted.side = RIGHT;
}
