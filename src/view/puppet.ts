import {
  Bone,
  type BufferGeometry,
  Matrix4,
  Mesh,
  type MeshBasicMaterial,
  Skeleton,
  SkinnedMesh,
  Sphere,
  Vector3,
} from "three";
import { LIMBS, type Look } from "../../ecs/content/look-schema.ts";
import { createTintable } from "./materials.ts";
import { MeshBuilder, type Triple } from "./mesh-builder.ts";

type Limb = (typeof LIMBS)[number];

/** What all the puppets of one look, size and tint share. */
interface Model {
  geometry: BufferGeometry;
  /** In the order of `LIMBS`. None, if it has no limbs. */
  joints: Vector3[] | undefined;
  armLength: number;
}

const models = new WeakMap<Look, Map<string, Model>>();

function limbsOf(bones: readonly Bone[]): Record<Limb, Bone> {
  return Object.fromEntries(LIMBS.map((limb, index) => [limb, bones[index]])) as Record<Limb, Bone>;
}

const NO_LIMBS = limbsOf(LIMBS.map(() => new Bone()));

/** A look as one mesh whose limbs, if it has any, turn about their joints. */
export class Puppet {
  readonly mesh: Mesh;
  readonly material: MeshBasicMaterial = createTintable();
  /** Limbs that the look lacks are here too, and move nothing. */
  readonly limbs: Record<Limb, Bone>;
  /** Metres. */
  readonly armLength: number;
  readonly hasDoors: boolean;

  constructor(look: Look, size: Triple, tint?: string) {
    const { geometry, joints, armLength } = modelOf(look, size, tint);
    const bones = joints?.map((joint) => {
      const bone = new Bone();
      bone.position.copy(joint);
      return bone;
    });
    this.limbs = bones ? limbsOf(bones) : NO_LIMBS;
    this.armLength = armLength;
    this.hasDoors = look.parts.some(({ limb }) => limb?.endsWith("door"));
    this.mesh = bones
      ? skin(new SkinnedMesh(geometry, this.material), bones, size)
      : new Mesh(geometry, this.material);
    this.mesh.rotation.order = "YXZ";
  }

  /** The graphics card is sent the geometry again if another puppet still has it. */
  dispose(): void {
    this.mesh.removeFromParent();
    this.mesh.geometry.dispose();
    this.material.dispose();
    if (this.mesh instanceof SkinnedMesh) this.mesh.skeleton.dispose();
  }
}

function modelOf(look: Look, size: Triple, tint: string | undefined): Model {
  const [known, key] = [models.get(look) ?? new Map<string, Model>(), `${size} ${tint}`];
  const model = known.get(key) ?? buildModel(new MeshBuilder().addLook(look, size, tint));
  models.set(look, known.set(key, model));
  return model;
}

function buildModel(builder: MeshBuilder): Model {
  const joints = LIMBS.map((limb, index) => {
    const bounds = builder.limbBounds[index];
    const joint = bounds.getCenter(new Vector3());
    if (bounds.isEmpty()) return joint;
    if (limb.endsWith("door")) joint.x = limb === "left-door" ? bounds.min.x : bounds.max.x;
    else if (limb === "lever") joint.z = bounds.max.z;
    else if (limb !== "wheel") joint.y = limb === "head" ? bounds.min.y : bounds.max.y;
    return joint;
  });
  return {
    geometry: builder.build(),
    joints: builder.hasLimbs ? joints : undefined,
    armLength: builder.limbBounds[LIMBS.indexOf("right-arm")].getSize(new Vector3()).y || 1,
  };
}

function skin(mesh: SkinnedMesh, limbs: Bone[], size: Triple): SkinnedMesh {
  const trunk = new Bone().add(...limbs);
  mesh.add(trunk).updateMatrixWorld(true);
  mesh.bind(new Skeleton([trunk, ...limbs]), new Matrix4());
  mesh.boundingSphere = new Sphere(new Vector3(0, size[1] / 2, 0), Math.max(...size));
  return mesh;
}
