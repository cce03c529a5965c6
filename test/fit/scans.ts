import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Vector3 } from "three";
import { spaceOfScan } from "../../ecs/games/fit/spaces/scan.ts";

// The five real rooms that come with Meta's @iwer/sem (MIT).

export const SCANS = ["living_room", "meeting_room", "music_room", "office_large", "office_small"];

const CAPTURES = join(dirname(createRequire(import.meta.url).resolve("@iwer/sem/package.json")), "captures");

/** As WebXR has them. */
const labelOf = (name) =>
  name
    .replace(/_(FACE|FRAME)$/, "")
    .replace("UNRECOGNIZED", "OTHER")
    .replace("_", " ")
    .replace("STORAGE", "SHELF")
    .toLowerCase();

function pointsOf({ bounded2D_META: plane, bounded3D_META: box, triangleMesh_META: mesh }) {
  if (mesh) {
    const numbers = new Float32Array(new Uint8Array(Buffer.from(mesh.vertices, "base64")).buffer);
    return Array.from({ length: numbers.length / 3 }, (_, index) =>
      new Vector3().fromArray(numbers, 3 * index),
    );
  }
  const { offset, extent } = plane ?? box;
  const ends = (from, size) => [from, from + size];
  const [across, along] = [ends(offset.x, extent.width), ends(offset.y, extent.height)];
  if (plane) return across.flatMap((x) => along.map((z) => new Vector3(x, 0, z)));
  return across.flatMap((x) =>
    along.flatMap((y) => ends(offset.z, extent.depth).map((z) => new Vector3(x, y, z))),
  );
}

export function thingsIn(scan) {
  return JSON.parse(readFileSync(join(CAPTURES, `${scan}.json`), "utf8")).spatialEntities.map((entity) => {
    const { orientation, position } = entity.locatable_META;
    const points = pointsOf(entity).map((point) => point.applyQuaternion(orientation).add(position));
    return { label: labelOf(entity.semanticLabel_META), points };
  });
}

export const scannedSpace = (scan) => spaceOfScan(thingsIn(scan));
