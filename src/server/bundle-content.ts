import { basename } from "node:path";
import type { Content, ContentFile } from "../../ecs/content/load-content.ts";
import { GENERATED_PACK } from "../../ecs/content/packs.ts";
import { type Measured, measuredSchema } from "../../ecs/measurement/degrees.ts";
import type { ContentBundle } from "../game/content-bundle.ts";

/** The packs whose degrees a page gets, besides the main one. */
export const SERVED = { packs: [GENERATED_PACK] };

/** Where a mod lies on this machine is nobody else's business. */
export function publicPath({ kind, path }: ContentFile): string {
  return `${kind}/${basename(path)}`;
}

export function bundleContent(content: Content, measured: readonly Measured[]): ContentBundle {
  return {
    files: content.files.map((file) => ({ ...file, path: publicPath(file) })),
    measured: measured.map((entry) => measuredSchema.parse(entry)),
    presets: [...content.presets.values()].sort((a, b) => a.mean - b.mean),
  };
}
