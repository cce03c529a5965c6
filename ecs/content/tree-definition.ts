import type { convertMDSLToJSON } from "mistreevous";
import type { Components } from "./chunk-schema.ts";
import type { Problem } from "./problems.ts";

/** Every argument is a selector: an entity's name, prefab or tag. */
export interface Parameter {
  name: string;
  /** What everything that it selects must have. */
  needs?: keyof Components | "signal";
}

/** All that checking a tree needs to know of a leaf. */
export interface LeafSignature {
  kind: "action" | "condition";
  /** One sentence for the reference. */
  summary: string;
  parameters: readonly Parameter[];
  /** Set if only one kind of tree may use it. */
  actor?: "player" | "enemy" | "occupant";
}

/** One use of a leaf, kept so that each chunk can check that it has what the tree asks for. */
export interface LeafCall {
  name: string;
  leaf: LeafSignature;
  args: string[];
  place: Problem;
}

export interface TreeDefinition {
  id: string;
  roots: ReturnType<typeof convertMDSLToJSON>;
  calls: LeafCall[];
}

/** The trees that belong to no room. */
export const SHARED_TREES = { awaitPartner: "await-partner", bystander: "bystander" } as const;
