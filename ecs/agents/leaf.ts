import type { LeafSignature } from "../content/tree-definition.ts";
import type { Agent } from "./agent.ts";

export type Outcome = "running" | "done" | "failed";

/** `Actor` is what the leaf works with, for a game that has trees for more than its characters. */
export interface Action<Actor = Agent> extends LeafSignature {
  kind: "action";
  run(actor: Actor, ...selectors: string[]): Outcome;
}

export interface Condition<Actor = Agent> extends LeafSignature {
  kind: "condition";
  run(actor: Actor, ...selectors: string[]): boolean;
}

export type Leaf<Actor = Agent> = Action<Actor> | Condition<Actor>;
