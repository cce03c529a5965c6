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

/** One that takes no arguments. */
export function plainAction<Actor = Agent>(
  actor: LeafSignature["actor"],
  summary: string,
  run: (actor: Actor) => Outcome,
): Action<Actor> {
  return { kind: "action", summary, parameters: [], actor, run };
}

export function plainCondition<Actor = Agent>(
  actor: LeafSignature["actor"],
  summary: string,
  run: (actor: Actor) => boolean,
): Condition<Actor> {
  return { kind: "condition", summary, parameters: [], actor, run };
}
