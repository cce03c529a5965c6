import { type Mesh, type Ray, Vector3, type Vector3Like } from "three";
import type { Intent } from "../../ecs/core/intent.ts";
import { type Point3, yawOf } from "../../ecs/core/math.ts";
import type { World } from "../../ecs/core/world.ts";

/** The controls of a game whose players hold a tool and take nothing. Use works the tool, and jump gets down or up. */
export interface ToolControls {
  /** What using it is called, such as "Spray". */
  verb: string;
  /** What getting down is called. */
  crouch: string;
  /** Up to six things to say, by a key, a button, a wheel or aloud. */
  commands: readonly string[];
  /** The tool, with its grip at the origin and pointing along -z. */
  buildModel(): Mesh;
  /** Whether a line points at something that the tool is for. A pinch there uses the tool, and does not teleport. */
  isTarget(world: World, ray: Ray): boolean;
}

/** Metres along a line of sight at which a tool is aimed, unless the line meets the floor sooner. */
const SIGHT = 4;

export function aimAlong({ aim }: Intent, { x, y, z }: Vector3Like): void {
  aim.yaw = yawOf(x, z);
  aim.pitch = Math.atan2(y, Math.hypot(x, z));
}

/** Aims from a hand at what the eyes are on. Both are measured from the feet. */
export function aimAtSight(intent: Intent, hand: Point3, sight: Ray): void {
  const { origin, direction } = sight;
  const metres = Math.min(SIGHT, direction.y < 0 ? -origin.y / direction.y : SIGHT);
  aimAlong(intent, sight.at(metres, new Vector3()).sub(hand));
}
