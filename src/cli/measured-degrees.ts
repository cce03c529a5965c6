import { type Content, chunksInPack } from "../../ecs/content/load-content.ts";
import { DEFAULT_TRIALS } from "../../ecs/measurement/characterize.ts";
import { freshEntries, type Measured, toCandidates } from "../../ecs/measurement/degrees.ts";
import type { Candidate } from "../../ecs/synthesis/request.ts";
import { readSourceFile } from "./files.ts";
import { SHIPPED_DEGREES } from "./installation.ts";
import { note } from "./output.ts";
import { describeTimeouts } from "./timeouts.ts";

/** The figures that ship with the game, for the chunks that have not changed since. */
export function shippedDegrees(content: Content): Measured[] {
  return freshEntries(content, readSourceFile(SHIPPED_DEGREES));
}

/** Figures for every chunk of the main pack: the shipped ones where they still hold, and new ones for the rest. */
export async function measureContent(content: Content): Promise<Measured[]> {
  const known = shippedDegrees(content);
  const unmeasured = chunksInPack(content).filter((id) => !known.some((entry) => entry.id === id));
  if (unmeasured.length === 0) return known;

  note(`Measuring new or changed chunks: ${unmeasured.join(", ")}`);
  const { characterizeChunks } = await import("./run-trials.ts");
  const measured = await characterizeChunks(content, unmeasured, DEFAULT_TRIALS);
  for (const result of measured.filter(({ timeouts }) => timeouts.length > 0)) {
    note(`${describeTimeouts(result)}\nNo level will use ${result.id} until agents can finish it.`);
  }
  return [...known, ...measured];
}

export async function measuredDegrees(content: Content): Promise<Candidate[]> {
  return toCandidates(await measureContent(content));
}
