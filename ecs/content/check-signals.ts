import { type ChunkDefinition, type EntityDefinition, isSelected } from "./chunk-schema.ts";
import type { Condition } from "./fields.ts";
import type { FieldPath, JsonDocument } from "./json.ts";
import type { Problem } from "./problems.ts";

/** Every condition that an entity has, with the field that it is in. */
export function conditionsOf({
  gate,
  relay,
  elevator,
  sequence,
}: EntityDefinition): [FieldPath, Condition][] {
  const all: [FieldPath, Condition | undefined][] = [
    [["gate", "opensWhen"], gate?.opensWhen],
    [["relay", "when"], relay?.when],
    [["elevator", "risesWhen"], elevator?.risesWhen],
    [["sequence", "shownWhen"], sequence?.shownWhen],
  ];
  return all.filter((entry): entry is [FieldPath, Condition] => entry[1] !== undefined);
}

function selectorsIn(condition: Condition): string[] {
  if (typeof condition === "string") return [condition];
  if ("not" in condition) return selectorsIn(condition.not);
  return ("all" in condition ? condition.all : condition.any).flatMap(selectorsIn);
}

/** A signal that waits for itself never comes on, or flickers. */
export function findSignalCycles(document: JsonDocument, { entities }: ChunkDefinition): Problem[] {
  const problems: Problem[] = [];
  const cleared = new Set<EntityDefinition>();
  const visit = (entity: EntityDefinition, trail: readonly EntityDefinition[]): void => {
    if (cleared.has(entity)) return;
    for (const [field, condition] of conditionsOf(entity)) {
      const selectors = [...new Set(selectorsIn(condition))];
      for (const source of entities.filter((other) =>
        selectors.some((selector) => isSelected(other, selector)),
      )) {
        if (!trail.includes(source)) visit(source, [...trail, source]);
        else {
          const circle = [...trail.slice(trail.indexOf(source)), source].map(
            ({ name, prefab }) => name ?? prefab,
          );
          const path =
            entity === entities.at(-1) ? ["exitOpensWhen"] : ["entities", entities.indexOf(entity), ...field];
          problems.push(
            document.problem(
              path,
              `waits for itself: ${circle.join(" → ")}. To keep a signal on, use a relay with "staysOn".`,
            ),
          );
        }
      }
    }
    cleared.add(entity);
  };
  for (const entity of entities) visit(entity, [entity]);
  return problems.slice(0, 10);
}
