import { MeshLambertMaterial } from "three";

export const PLAIN = new MeshLambertMaterial({ vertexColors: true });

/** For what is on, and for what the use button would act on. */
export const LIT = new MeshLambertMaterial({ vertexColors: true, emissive: "#4a4428" });

/** For an enemy that is about to lunge. */
export const ANGRY = new MeshLambertMaterial({ vertexColors: true, emissive: "#c01010" });
