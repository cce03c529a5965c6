import type { ContentFile } from "../../ecs/content/load-content.ts";
import type { Preset } from "../../ecs/synthesis/definitions.ts";
import type { Candidate } from "../../ecs/synthesis/request.ts";

export const BUNDLE_PATH = "content.json";

/** The content as a page gets it: the files' own text, which it checks as the command line does. */
export interface ContentBundle {
  files: ContentFile[];
  candidates: Candidate[];
  /** Parsed already, so that the front page needs no parser. From the least teamwork to the most. */
  presets: Preset[];
}

export async function fetchContentBundle(): Promise<ContentBundle> {
  const response = await fetch(BUNDLE_PATH);
  if (!response.ok) throw new Error(`The rooms could not be loaded (HTTP ${response.status}).`);
  return (await response.json()) as ContentBundle;
}
