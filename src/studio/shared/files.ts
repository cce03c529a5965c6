import { LIMITS } from "../../../ecs/content/limits.ts";
import { InputError, type SourceFile } from "../../../ecs/content/problems.ts";
import { decodeText } from "../../cli/decode-text.ts";

export function download(name: string, data: string | Uint8Array<ArrayBuffer>): void {
  const href = URL.createObjectURL(new Blob([data]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function readChosenFile(file: File): Promise<SourceFile> {
  if (file.size > LIMITS.dataFileBytes) {
    throw new InputError([
      { file: file.name, message: `is over the limit of ${LIMITS.dataFileBytes / 1024} KiB` },
    ]);
  }
  return { path: file.name, text: decodeText(file.name, new Uint8Array(await file.arrayBuffer())) };
}
