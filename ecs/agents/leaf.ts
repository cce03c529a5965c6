import type { Components } from "../content/component-schemas.ts";
import type { Agent } from "./agent.ts";

export type Outcome = "running" | "done" | "failed";

/** Every argument is a selector: an entity's name, prefab or tag. */
export interface Parameter {
  name: string;
  /** What everything that it selects must have. */
  needs?: keyof Components | "signal";
}

interface LeafInfo {
  /** One sentence for the reference. */
  summary: string;
  parameters: readonly Parameter[];
  /** Set if only one kind of tree may use it. */
  actor?: "player" | "enemy";
}

export interface Action extends LeafInfo {
  kind: "action";
  run(agent: Agent, ...selectors: string[]): Outcome;
}

export interface Condition extends LeafInfo {
  kind: "condition";
  run(agent: Agent, ...selectors: string[]): boolean;
}

export type Leaf = Action | Condition;
