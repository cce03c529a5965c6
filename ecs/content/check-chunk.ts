import { findBlockedExit } from "./check-route.ts";
import { conditionsOf, findSignalCycles } from "./check-signals.ts";
import {
  type ChunkDefinition,
  type EntityDefinition,
  EXIT_NAME,
  isSelected,
  PLAYER_SELECTOR,
  selectorsOf,
} from "./chunk-schema.ts";
import { type Components, MOVERS, SIGNAL_SOURCES } from "./component-schemas.ts";
import type { Condition } from "./fields.ts";
import type { FieldPath, JsonDocument } from "./json.ts";
import type { TreeDefinition } from "./parse-tree.ts";
import { type Problem, quote, unknownName } from "./problems.ts";
import { PIT, WALL } from "./tile-map.ts";

/** Marks the stand-in for an entity with a mistake of its own, so that nothing is blamed for using it. */
export const UNREADABLE = "(unreadable)";

interface Check {
  chunk: ChunkDefinition;
  trees: ReadonlyMap<string, TreeDefinition>;
  report(path: FieldPath, message: string): void;
}

/** Finds what a schema cannot: names that refer to nothing, and things that cannot be where they are. */
export function checkChunk(document: JsonDocument, chunk: ChunkDefinition, trees: Check["trees"]): Problem[] {
  const problems: Problem[] = [];
  const check: Check = { chunk, trees, report: (...args) => problems.push(document.problem(...args)) };
  chunk.entities.slice(0, -1).forEach((entity, index) => {
    const path = ["entities", index];
    if (entity.tags.includes(UNREADABLE)) return;
    checkName(check, entity, path);
    checkPlace(check, entity, path);
    checkCombination(check, entity, path);
    checkReferences(check, entity, path);
    checkStock(check, entity, path);
  });
  checkZones(check);
  checkCondition(check, chunk.exitOpensWhen, ["exitOpensWhen"]);
  checkRoles(check);
  return [...problems, ...findSignalCycles(document, chunk), ...findBlockedExit(document, chunk)];
}

function checkName({ chunk, report }: Check, entity: EntityDefinition, path: FieldPath): void {
  const { name } = entity;
  if (name === EXIT_NAME || name === PLAYER_SELECTOR) report([...path, "name"], `${quote(name)} is reserved`);
  else if (name && chunk.entities.find((other) => other.name === name) !== entity) {
    report([...path, "name"], `another entity is already called ${quote(name)}`);
  }
}

function checkPlace({ chunk, report }: Check, entity: EntityDefinition, path: FieldPath): void {
  const [column, row] = entity.at.map(Math.round);
  const height = chunk.tiles.heightAt(column, row);
  const isScenery = ![...MOVERS, ...SIGNAL_SOURCES].some((component) => entity[component]);
  if (column >= chunk.tiles.columns || row >= chunk.tiles.rows) report([...path, "at"], "is outside the map");
  else if (height === WALL && !(isScenery && entity.look)) report([...path, "at"], "is inside a wall");
  else if (height === PIT && MOVERS.some((mover) => entity[mover])) report([...path, "at"], "is over a pit");
}

function checkCombination({ report }: Check, entity: EntityDefinition, path: FieldPath): void {
  for (const group of [MOVERS, SIGNAL_SOURCES]) {
    const present = group.filter((component) => entity[component]);
    if (present.length > 1) report(path, `cannot be ${present.join(" and ")} at once. Use two entities.`);
  }
  for (const component of ["carriable", "pushable", "climbable", "gate", "elevator", "counter"] as const) {
    if (entity[component] && !entity.solid) report([...path, component], 'needs "solid": true');
  }
  for (const component of ["grabbable", "chaser"] as const) {
    if (entity[component] && entity.solid) report([...path, component], 'cannot also be "solid"');
  }
  if (entity.counter && MOVERS.some((mover) => entity[mover])) report([...path, "counter"], "cannot move");
  if (entity.grabbable?.stocked && entity.grabbable.wornBy)
    report([...path, "grabbable"], "cannot be both stocked and worn");
  if (entity.breakable && !entity.climbable) report([...path, "breakable"], 'needs "climbable"');
}

function checkReferences(check: Check, entity: EntityDefinition, path: FieldPath): void {
  const { trigger, container, socket, sequence, grabbable, chaser } = entity;
  if (trigger && trigger.accepts !== PLAYER_SELECTOR) {
    checkSelector(check, trigger.accepts, [...path, "trigger", "accepts"]);
  }
  if (container) checkSelector(check, container.accepts, [...path, "container", "accepts"], "grabbable");
  for (const [key, counter] of Object.entries({ trigger, container })) {
    const { accepts = "", count = "all" } = counter ?? {};
    const there =
      accepts === PLAYER_SELECTOR
        ? 2
        : check.chunk.entities.filter((other) => isSelected(other, accepts)).length;
    if (count !== "all" && there > 0 && count > there)
      check.report([...path, key, "count"], `the room has only ${there} of ${quote(accepts)}`);
  }
  if (socket) checkSelector(check, socket.accepts, [...path, "socket", "accepts"], "carriable");
  if (grabbable?.wornBy) checkSelector(check, grabbable.wornBy, [...path, "grabbable", "wornBy"], "chaser");
  sequence?.of.forEach((step, index) => {
    checkSelector(check, step, [...path, "sequence", "of", index], "touchable");
  });
  for (const [field, condition] of conditionsOf(entity))
    checkCondition(check, condition, [...path, ...field]);
  if (chaser) checkTree(check, chaser.tree, [...path, "chaser", "tree"], "enemy");
}

/** Whatever is given out or used up comes from the room's stock, and goes back to it. */
function checkStock(check: Check, { dispenser, pot, outlet }: EntityDefinition, path: FieldPath): void {
  const references = [
    ["dispenser", "gives", dispenser?.gives],
    ["pot", "takes", pot?.takes],
    ["pot", "servedIn", pot?.servedIn],
    ["pot", "makes", pot?.makes],
    ["outlet", "accepts", outlet?.accepts],
  ] as const;
  for (const [component, field, selector] of references) {
    if (selector === undefined) continue;
    const isUnstocked = (item: EntityDefinition): boolean =>
      isSelected(item, selector) && !item.grabbable?.stocked && !item.tags.includes(UNREADABLE);
    const unstocked = check.chunk.entities.some(isUnstocked);
    const mistake = unstocked
      ? `${quote(selector)} needs "grabbable": { "stocked": true }`
      : selectorMistake(check.chunk, selector);
    if (mistake) check.report([...path, component, field], mistake);
  }
}

function checkSelector(check: Check, selector: string, path: FieldPath, needs?: keyof Components): void {
  const mistake = selectorMistake(check.chunk, selector, needs);
  if (mistake) check.report(path, mistake);
}

function selectorMistake(
  { entities }: ChunkDefinition,
  selector: string,
  needs?: keyof Components | "signal",
): string | undefined {
  const selected = entities.filter((entity) => isSelected(entity, selector));
  if (selected.length === 0) return unknownName("entity", selector, selectorsOf(entities));
  if (selected.some(({ tags }) => tags.includes(UNREADABLE))) return undefined;
  if (needs === "signal") {
    if (selected.every((entity) => SIGNAL_SOURCES.some((source) => entity[source]))) return undefined;
    return `${quote(selector)} gives no signal. Give it one of: ${SIGNAL_SOURCES.join(", ")}.`;
  }
  if (needs && !selected.every((entity) => entity[needs])) return `${quote(selector)} has no "${needs}"`;
  return undefined;
}

function checkCondition(check: Check, condition: Condition, path: FieldPath): void {
  if (typeof condition === "string") {
    const mistake = selectorMistake(check.chunk, condition, "signal");
    if (mistake) check.report(path, mistake);
  } else if ("not" in condition) checkCondition(check, condition.not, [...path, "not"]);
  else {
    const [key, parts] = "all" in condition ? ["all", condition.all] : ["any", condition.any];
    for (const [index, part] of parts.entries()) checkCondition(check, part, [...path, key, index]);
  }
}

function checkZones({ chunk, report }: Check): void {
  chunk.collaborationZones.forEach((zone, index) => {
    for (const corner of ["from", "to"] as const) {
      const [column, row] = zone[corner];
      const path = ["collaborationZones", index, corner];
      if (column >= chunk.tiles.columns || row >= chunk.tiles.rows) report(path, "is outside the map");
      else if (!zone[corner].every(Number.isInteger)) report(path, "zones are made of whole tiles");
    }
  });
}

function checkRoles(check: Check): void {
  const { together, unaided, firstRoleAt } = check.chunk.trees;
  checkTree(check, together[0], ["trees", "together", 0], "player");
  if (together[1] !== together[0]) checkTree(check, together[1], ["trees", "together", 1], "player");
  if (!together.includes(unaided)) checkTree(check, unaided, ["trees", "unaided"], "player");
  if (firstRoleAt) checkSelector(check, firstRoleAt, ["trees", "firstRoleAt"]);
}

function checkTree(check: Check, id: string, path: FieldPath, actor: "player" | "enemy"): void {
  const tree = check.trees.get(id);
  if (!tree) {
    check.report(path, unknownName("tree", id, check.trees.keys()));
    return;
  }
  for (const { name, leaf, args, place } of tree.calls) {
    const where = `${place.file}:${place.line}:${place.column} ${name}`;
    if (leaf.actor && leaf.actor !== actor) check.report(path, `${where} is only for ${leaf.actor} trees`);
    leaf.parameters.forEach((parameter, index) => {
      const mistake = selectorMistake(check.chunk, args[index], parameter.needs);
      if (mistake) check.report(path, `${where}: ${mistake}`);
    });
  }
}
