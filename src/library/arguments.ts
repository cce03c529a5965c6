import { z } from "zod";
import { InputError } from "../../ecs/content/problems.ts";
import { MAX_SEED } from "../../ecs/random.ts";

export const seedSchema = z.int().min(0).max(MAX_SEED);

/** Callers may not have types, and a NaN would spread through a whole world. */
export function checked<T>(name: string, schema: z.ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  throw new InputError(
    error.issues.map(({ path, message }) => ({ field: [name, ...path.map(String)].join("."), message })),
  );
}
