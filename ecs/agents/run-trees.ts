import type { Scope } from "../content/content.ts";
import { builtInScope, scopeOf } from "../content/scope.ts";
import type { TreeDefinition } from "../content/tree-definition.ts";
import { SHARED_TREES } from "../content/tree-definition.ts";
import { ask, askAny } from "../core/hooks.ts";
import { LEFT, RIGHT } from "../core/intent.ts";
import { defineQuery } from "../core/query.ts";
import { PLAYER } from "../core/rules.ts";
import { type Entity, NONE } from "../core/store.ts";
import type { World } from "../core/world.ts";
import { holdOut, restHands } from "../space/bodies/reaching.ts";
import { createAgent } from "./agent.ts";
import type { Brain } from "./brain.ts";
import { stopAtPits } from "./reflexes.ts";
import { createTree } from "./tree.ts";

const agents = defineQuery("Brain", "Character", "Intent");

/** Steps the tree of every agent, and of every enemy that has a player in its room. */
export function runTrees(world: World): void {
  const { Brain } = world.components;
  for (const self of agents(world)) think(world, self, Brain.get(self));
}

/** Writes one tick of a character's intent. */
export function think(world: World, self: Entity, brain: Brain): void {
  const { Character } = world.components;
  const { room } = Character.get(self);
  relax(world, self);
  if (brain.duty === "enemy" && !world.players.some((player) => Character.get(player).room === room)) return;
  if (brain.stopped) return;
  const { tree, agent } = treeToRun(world, self, brain);
  if (agent.rethinks) tree.reset();
  agent.rethinks = false;
  if (brain.habits) brain.habits.act(agent, () => tree.step());
  else tree.step();
  if (brain.duty !== "enemy")
    for (const reflex of world.reflexes) reflex(agent, brain.habits?.reactionTicks ?? 0);
  stopAtPits(agent);
  agent.thoughtTick = world.tick;
}

/** Unless its tree says otherwise, an agent stands still and keeps hold of what it has. */
function relax(world: World, self: Entity): void {
  const { Intent, Holder, Holding, Member } = world.components;
  const intent = Intent.get(self);
  const { heldIn } = Holder.get(self);
  const held = Holding.targetOf(self);
  intent.moveX = intent.moveZ = intent.pitch = intent.command = 0;
  intent.eyes = PLAYER.eyeHeight;
  intent.jump = false;
  intent.toss.x = intent.toss.y = intent.toss.z = 0;
  // A hand that moved would turn its handle.
  if (!Member.find(held)?.traits.handle) {
    restHands(intent);
    if (held !== NONE) holdOut(intent);
  }
  intent.hands[LEFT].grip = held !== NONE && heldIn === LEFT;
  intent.hands[RIGHT].grip = held !== NONE && heldIn === RIGHT;
}

function treeToRun(world: World, self: Entity, brain: Brain): NonNullable<Brain["running"]> {
  const { Character, Placement } = world.components;
  const { room } = Character.get(self);
  const attempt = Placement.find(room)?.attempt ?? 0;
  const definition = chooseTree(world, self, brain);
  const { running } = brain;
  if (running?.definition === definition && running.agent.room === room && running.attempt === attempt)
    return running;
  const agent = createAgent(world, self, brain.duty);
  brain.running = { treeId: definition.id, definition, attempt, agent, tree: createTree(definition, agent) };
  return brain.running;
}

function chooseTree(world: World, self: Entity, { duty, role, tree }: Brain): TreeDefinition {
  const { Member, Character, Placement } = world.components;
  const named = ask(world.hooks.treeOf, world, self);
  if (named) return tree ?? findTree(world.content, named);
  const { chunk } = Placement.get(Character.get(self).room);
  const own = scopeOf(world.content, chunk);
  const shared = builtInScope(world.content);
  if (duty === "enemy") return findTree(own, Member.get(self).tree as string);
  if (askAny(world.hooks.mustAwaitPartner, world, self)) return findTree(shared, SHARED_TREES.awaitPartner);
  if (tree) return tree;
  if (duty === "bystander") return findTree(shared, SHARED_TREES.bystander);
  return findTree(own, duty === "unaided" ? chunk.trees.unaided : chunk.trees.together[role]);
}

function findTree({ trees }: Scope, id: string): TreeDefinition {
  const tree = trees.get(id);
  if (!tree) throw new Error(`The content has no tree "${id}"`);
  return tree;
}
