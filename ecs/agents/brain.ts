import type { BehaviourTree } from "mistreevous";
import type { Profile } from "../content/profile.ts";
import type { TreeDefinition } from "../content/tree-definition.ts";
import type { Store } from "../core/store.ts";
import type { Agent, Duty } from "./agent.ts";

/** A way of playing that is laid over a tree. */
export interface Manner {
  readonly reactionTicks: number;
  readonly profile?: Profile;
  /** Takes one tick, in which it may step the tree. */
  act(agent: Agent, stepTree: () => void): void;
}

declare module "../core/stores.ts" {
  interface Stores {
    Brain: Store<Brain>;
  }
}

/** Makes a character an agent. Removing it hands the seat back to a person. */
export interface Brain {
  duty: Duty;
  /** Which of the chunk's two trees it plays. */
  role: 0 | 1;
  /** The last tick on which a person was seen playing the first role. */
  firstRoleSeenTick: number;
  /** Without them it plays as well as it can. */
  habits?: Manner;
  /** Played in place of the tree that its duty and role would give it. */
  tree?: TreeDefinition;
  /** While set, it stands still and keeps hold of what it has. */
  stopped: boolean;
  /** Replaced, and all that it remembered forgotten, when the tree or the room changes. */
  running?: {
    treeId: string;
    definition: TreeDefinition;
    attempt: number;
    tree: BehaviourTree;
    agent: Agent;
  };
}

export function createBrain(duty: Duty, role: 0 | 1 = 0, habits?: Manner): Brain {
  return {
    duty,
    role,
    firstRoleSeenTick: Number.NEGATIVE_INFINITY,
    habits,
    tree: undefined,
    stopped: false,
    running: undefined,
  };
}
