import { z } from "zod";
import { type Design, designSchema } from "./design.ts";

/** Buildings whose designs are remembered. */
const MOST_DESIGNS = 12;

const shelfSchema = z.object({ format: z.literal(1), designs: z.array(z.unknown()) });

/** The stored designs, the latest first. One that is damaged does not take the rest with it. */
export function readShelf(stored: unknown): Design[] {
  return (shelfSchema.safeParse(stored).data?.designs ?? []).flatMap(
    (each) => designSchema.safeParse(each).data ?? [],
  );
}

/** What to store, with this design in place of any of its name. */
export function shelve(design: Design, shelf: readonly Design[]): { format: 1; designs: Design[] } {
  const others = shelf.filter(({ name }) => name !== design.name);
  return { format: 1, designs: [design, ...others].slice(0, MOST_DESIGNS) };
}
