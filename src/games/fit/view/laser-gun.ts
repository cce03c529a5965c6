import { Mesh } from "three";
import { PLAIN } from "../../../view/materials.ts";
import { MeshBuilder } from "../../../view/mesh-builder.ts";

/** With its barrel through the origin, along -z. */
export function buildLaserGun(): Mesh {
  const builder = new MeshBuilder()
    .add("box", [0.036, 0.044, 0.13], [0, 0, -0.02], "#d8dce6")
    .add("box", [0.028, 0.085, 0.036], [0, -0.055, 0.03], "#343a50", [-15, 0, 0])
    .add("cylinder", [0.02, 0.07, 0.02], [0, 0, -0.115], "#59627c", [90, 0, 0])
    .add("cylinder", [0.032, 0.012, 0.032], [0, 0, -0.135], "#7dffb0", [90, 0, 0])
    .add("box", [0.038, 0.008, 0.08], [0, 0.006, -0.025], "#7dffb0");
  return new Mesh(builder.build(), PLAIN);
}
