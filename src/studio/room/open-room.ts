import type { JSONPath } from "jsonc-parser";
import { entitySchema } from "../../../ecs/content/chunk-schema.ts";
import { editJson } from "../../../ecs/content/edit-json.ts";
import { area } from "../../../ecs/content/fields.ts";
import { parseJson } from "../../../ecs/content/json.ts";
import { LIMITS } from "../../../ecs/content/limits.ts";
import { type ContentFile, loadContent } from "../../../ecs/content/load-content.ts";
import { style } from "../../../ecs/content/look-schema.ts";
import { applyPrefab } from "../../../ecs/content/prefabs.ts";
import { collecting, InputError, type Problem } from "../../../ecs/content/problems.ts";
import { overlay } from "../../game/session/library.ts";
import { History } from "../shared/history.ts";
import type { Plan } from "../shared/plan.ts";
import { bundle, drafts, files, library, setDraftFiles } from "../workspace.ts";

export type Fields = Record<string, unknown>;

export const history = new History<readonly ContentFile[]>();

export function step(direction: "undo" | "redo"): void {
  setDraftFiles(history.step(direction, drafts.value.files));
}

export function writeFiles(changed: readonly ContentFile[], gesture?: string): void {
  history.remember(drafts.value.files, gesture);
  setDraftFiles(overlay(drafts.value.files, changed));
}

export function isBuiltIn({ path }: ContentFile): boolean {
  return bundle.value.files.some((file) => file.path === path && !file.modded);
}

function fieldsOf(value: unknown): Fields {
  return typeof value === "object" && value !== null ? (value as Fields) : {};
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** By its id, or while that cannot be read, by its file's name. */
export function findRoomFile(id: string): ContentFile | undefined {
  const { content } = library.value;
  const path = content.sources.get(content.chunks.get(id) ?? {})?.path ?? `chunks/${id}.json`;
  return files.value.find((file) => file.path === path);
}

/** A room's file as it stands, mistakes and all. Every edit is an edit of its text. */
export class OpenRoom {
  readonly file: ContentFile;
  readonly fields: Fields;
  readonly entities: Fields[];
  readonly plan: Plan;

  constructor(file: ContentFile) {
    this.file = file;
    this.fields = fieldsOf(collecting([], () => parseJson(file).value) ?? {});
    this.entities = listOf(this.fields.entities).slice(0, LIMITS.entitiesPerChunk).map(fieldsOf);
    const rows = listOf(this.fields.map).slice(0, LIMITS.mapSide);
    this.plan = {
      map: rows.map((row) => String(row).slice(0, LIMITS.mapSide)),
      style: style.safeParse(this.fields.style).data ?? style.parse({}),
      collaborationZones: listOf(this.fields.collaborationZones).flatMap(
        (zone) => area.safeParse(zone).data ?? [],
      ),
      entities: this.entities.map((_, index) => entitySchema.safeParse(this.withPrefab(index)).data),
    };
  }

  get id(): string {
    return String(this.fields.id);
  }

  get roles(): { together: string[]; unaided: string; firstRoleAt?: string } {
    const { together, unaided, firstRoleAt } = fieldsOf(this.fields.trees);
    return {
      together: listOf(together).map(String),
      unaided: String(unaided),
      firstRoleAt: firstRoleAt as string,
    };
  }

  get treeFiles(): ContentFile[] {
    const used = [...this.roles.together, this.roles.unaided];
    return files.value.filter(({ path }) => used.some((id) => path.toLowerCase() === `bt/${id}.mdsl`));
  }

  /** What saving writes. */
  get ownFiles(): ContentFile[] {
    return [...this.treeFiles, this.file].filter((file) => !isBuiltIn(file));
  }

  /** Everything wrong with it and its trees, whatever is wrong with other drafts. */
  get problems(): string {
    const problems: Problem[] = [];
    collecting(problems, () => loadContent(overlay(library.value.content.files, this.ownFiles)));
    return new InputError(problems).message;
  }

  withPrefab(index: number): Fields {
    const entity = this.entities[index];
    return applyPrefab(library.value.content.prefabs.get(String(entity.prefab)), entity);
  }

  set(path: JSONPath, value: unknown, gesture?: string): void {
    const text = editJson(this.file.text, path, value);
    if (text !== this.file.text) writeFiles([{ ...this.file, text }], gesture);
  }
}
