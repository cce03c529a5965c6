import { addEntity, createWorld, entityExists, removeEntity } from "bitecs";
import { expect, test } from "vitest";
import { Relation } from "../../ecs/core/relation.ts";
import { NONE } from "../../ecs/core/store.ts";

function setUp() {
  const world = createWorld();
  const relation = new Relation(world);
  return { world, relation, entities: Array.from({ length: 6 }, () => addEntity(world)) };
}

test("a subject has one target at a time", () => {
  const { world, relation, entities } = setUp();
  const [hand, cup, plate] = entities;
  relation.set(hand, cup);
  relation.set(hand, plate);
  removeEntity(world, cup);
  expect(relation.targetOf(hand)).toBe(plate);
  relation.set(hand, NONE);
  expect(relation.targetOf(hand)).toBe(NONE);
});

test.each([0, 1])("a relation ends with either entity, and a recycled id does not inherit it (%i)", (end) => {
  const { world, relation, entities } = setUp();
  relation.set(entities[0], entities[1]);
  removeEntity(world, entities[end]);
  expect(entityExists(world, entities[1 - end])).toBe(true);
  expect(addEntity(world)).toBe(entities[end]);
  expect(relation.targetOf(entities[0])).toBe(NONE);
});
