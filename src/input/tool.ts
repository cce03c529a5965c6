import type { Mesh, Ray } from "three";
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
