import { z } from "zod";
import type { ComponentKey, SettingsOf, Traits } from "../core/registry.ts";
import type { EntityDefinition } from "./chunk-schema.ts";
import { commonFields, placeFields } from "./chunk-schema.ts";
import type { AnyComponentSchema } from "./component-schema.ts";
import { settingsIn } from "./component-schema.ts";

type MechanicFields = { [Key in ComponentKey]: z.ZodOptional<z.ZodType<SettingsOf<Key>>> };

/** The components that one game's files can name, and the schemas that they make up together. */
export class ComponentSet<Component extends AnyComponentSchema = AnyComponentSchema> {
  readonly all: readonly Component[];
  /** What a prefab may have. */
  readonly schema: z.ZodObject<typeof commonFields & MechanicFields, z.core.$strict>;
  readonly entitySchema: z.ZodObject<
    typeof placeFields & typeof commonFields & MechanicFields,
    z.core.$strict
  >;
  /** Kept, since every trial spawns the same definitions again. */
  readonly #byEntity = new WeakMap<EntityDefinition, readonly Component[]>();
  readonly #traits = new WeakMap<EntityDefinition, Traits>();

  constructor(all: readonly Component[]) {
    const fields = Object.fromEntries(
      all.map(({ key, settings, summary }) => [key, settings.optional().describe(summary)]),
    ) as unknown as MechanicFields;
    this.all = all;
    this.schema = z.strictObject({ ...commonFields, ...fields });
    this.entitySchema = z.strictObject({ ...placeFields, ...commonFields, ...fields });
  }

  of(entity: EntityDefinition): readonly Component[] {
    const components = this.#byEntity.get(entity) ?? this.all.filter(({ key }) => entity[key]);
    this.#byEntity.set(entity, components);
    return components;
  }

  traitsOf(entity: EntityDefinition): Traits {
    const known: Traits =
      this.#traits.get(entity) ?? Object.assign({}, ...this.of(entity).map(({ traits }) => traits));
    this.#traits.set(entity, known);
    return known;
  }

  /** The tree that an entity runs, if it runs one. */
  treeOf(entity: EntityDefinition): string | undefined {
    const component = this.of(entity).find(({ tree }) => tree);
    return component && (settingsIn(entity, component)[component.tree as string] as string);
  }

  /** What a setting of this name selects, such as `accepts`, in whichever of an entity's components has it. */
  selectorIn(entity: EntityDefinition, setting: string): string | undefined {
    for (const component of this.of(entity)) {
      const value = settingsIn(entity, component)[setting];
      if (typeof value === "string") return value;
    }
    return undefined;
  }

  keysWith(trait: keyof Traits): ComponentKey[] {
    return this.all.filter(({ traits }) => traits?.[trait]).map(({ key }) => key);
  }
}
