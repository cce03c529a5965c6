import { DoubleSide, Mesh, MeshBasicMaterial, Raycaster, Vector3 } from "three";
import { expect, test } from "vitest";
import { finish } from "../../ecs/core/steps.ts";
import { playAreaOf } from "../../ecs/games/fit/play-area.ts";
import { toPlan, toSpace } from "../../ecs/games/fit/spaces/alignment.ts";
import { freeWorld, loadPhysics } from "../../ecs/space/physics/physics.ts";
import { meshLayout } from "../../src/games/fit/view/layout-mesher.ts";
import { along, contains, isFree, realEdges } from "./geometry.ts";
import { randomRoom } from "./rooms.ts";
import { SCANS, scannedSpace } from "./scans.ts";
import { worldIn } from "./scene.ts";

await loadPhysics();

// The rule is checked here on the triangles that a player sees, and not on the plan that they are made from.
test.each([
  ["treasure", scannedSpace(SCANS[0])],
  ["robots", scannedSpace(SCANS[3])],
  ["treasure", randomRoom(1)],
  ["robots", randomRoom(2)],
])(
  "in a level of %s, no ground is drawn near anything real, and furniture is covered to its height",
  (play, space) => {
    const world = worldIn(space, { play });
    const { theme, round, site } = playAreaOf(world);
    const { fixed } = finish(meshLayout(theme, round));
    const { alignment } = site.survey;
    freeWorld(world);

    const corners = fixed.getAttribute("position");
    const edges = realEdges(space, 0.03);
    const ground = [];
    for (let first = 0; first < corners.count; first += 3) {
      const [a, b, c] = [0, 1, 2].map((corner) => new Vector3().fromBufferAttribute(corners, first + corner));
      const facesUp = b.clone().sub(a).cross(c.clone().sub(a)).y > 0;
      if (a.y === 0 && b.y === 0 && c.y === 0 && facesUp)
        ground.push([a, b, c].map((at) => Object.values(toSpace(alignment, at))));
    }
    const places = ground.flatMap((triangle) => along(triangle, 0.1));
    const isSafe = ([x, z]) =>
      isFree(space, [x, z]) && edges.every((edge) => Math.hypot(edge[0] - x, edge[1] - z) >= 0.15);
    expect(places.length).toBeGreaterThan(100);
    expect(places.filter((place) => !isSafe(place))).toEqual([]);

    const mesh = new Mesh(fixed, new MeshBasicMaterial({ side: DoubleSide }));
    const heightAt = ([x, z]) => {
      const at = toPlan(alignment, { x, z });
      return (
        new Raycaster(new Vector3(at.x, 9, at.z), new Vector3(0, -1, 0)).intersectObject(mesh)[0]?.point.y ??
        0
      );
    };
    const isIndoors = ([x, z]) =>
      [-0.03, 0.03].every((off) =>
        space.floor.some((outline) => contains(outline, [x + off, z]) && contains(outline, [x, z + off])),
      );
    const bare = space.obstacles.flatMap(({ outline, height }) =>
      along(outline, 0.4).filter((place) => isIndoors(place) && heightAt(place) < height - 1e-4),
    );
    expect(bare).toEqual([]);
  },
);
