import { BehaviourTree, type NodeDetails, State } from "mistreevous";
import type { TreeDefinition } from "../content/tree-definition.ts";
import { SECONDS_PER_TICK } from "../core/rules.ts";
import type { Agent } from "./agent.ts";
import type { Leaf } from "./leaf.ts";

/** As much of an agent as it takes to run a tree. */
export type Thinker = Pick<Agent, "world" | "thoughtTick" | "doing">;

const STATE_OF = { running: State.RUNNING, done: State.SUCCEEDED, failed: State.FAILED } as const;

/** Binds a tree's leaves to one agent, on the world's own clock and random numbers. */
export function createTree<Actor extends Thinker>(definition: TreeDefinition, agent: Actor): BehaviourTree {
  const functions: Record<string, (...selectors: string[]) => State | boolean> = {};
  for (const { name, leaf: signature } of definition.calls) {
    const leaf = signature as Leaf<Actor>;
    functions[name] = (...args) => {
      // An exit callback gets its node's result before its own arguments.
      const selectors = args.length > leaf.parameters.length ? args.slice(1) : args;
      if (leaf.kind === "condition") return leaf.run(agent, ...selectors);
      const outcome = leaf.run(agent, ...selectors);
      if (outcome !== "failed") agent.doing = { name, selectors };
      return STATE_OF[outcome];
    };
  }
  return new BehaviourTree(definition.roots, functions, {
    // A wait goes on while its agent is stopped.
    getDeltaTime: () => (agent.world.tick - agent.thoughtTick) * SECONDS_PER_TICK,
    random: agent.world.random,
  });
}

/** The leaves that ran on the last tick, such as `Grab "bottle"` or `Leave (failed)`. */
export function describeActiveLeaves(tree: BehaviourTree): string[] {
  const leaves = leavesOf(tree.getTreeNodeDetails()).filter(({ state }) => state !== State.READY);
  const running = leaves.filter(({ state }) => state === State.RUNNING);
  return (running.length > 0 ? running : leaves.slice(-1)).map(({ name, args = [], state }) => {
    const outcome = state === State.RUNNING ? [] : [state === State.FAILED ? "(failed)" : "(done)"];
    return [name, ...args.map((arg) => JSON.stringify(arg)), ...outcome].join(" ");
  });
}

export function isWaiting(tree: BehaviourTree | undefined): boolean {
  const leaves = tree ? leavesOf(tree.getTreeNodeDetails()) : [];
  return leaves.some(({ type, state }) => type === "wait" && state === State.RUNNING);
}

function leavesOf(node: NodeDetails): NodeDetails[] {
  return node.children ? node.children.flatMap(leavesOf) : [node];
}
