import { basename } from "node:path";
import type { Content } from "../../ecs/content/load-content.ts";
import { type Measured, toCandidates } from "../../ecs/measurement/degrees.ts";
import type { ContentBundle } from "../game/content-bundle.ts";

export function bundleContent(content: Content, measured: readonly Measured[]): ContentBundle {
  return {
    // Where a mod lies on this machine is nobody else's business.
    files: content.files.map(({ kind, path, text }) => ({ kind, path: `${kind}/${basename(path)}`, text })),
    candidates: toCandidates(measured),
    presets: [...content.presets.values()].sort((a, b) => a.mean - b.mean),
  };
}
