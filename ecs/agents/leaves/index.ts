import type { Leaf } from "../leaf.ts";
import { Carry } from "./carrying.ts";
import { Chase, HasTarget, KeepPost } from "./chasing.ts";
import { ExitIsOpen, IsAvailable, IsHolding, IsOn, PartnerIsHolding } from "./conditions.ts";
import { Grab, PutBack, PutIn, TakeFrom, Touch } from "./handling.ts";
import { IsCaught, IsChased, IsDistracted, IsResting, Lure } from "./luring.ts";
import { GoTo, JumpOn, Leave, StandOn, WaitInPorch } from "./moving.ts";
import { TouchInOrder } from "./ordering.ts";
import { Push } from "./pushing.ts";

/** Everything that a tree can call, by name. */
export const LEAVES: ReadonlyMap<string, Leaf> = new Map(
  Object.entries<Leaf>({
    GoTo,
    StandOn,
    JumpOn,
    WaitInPorch,
    Leave,
    Touch,
    TouchInOrder,
    Grab,
    TakeFrom,
    PutIn,
    PutBack,
    Push,
    Carry,
    Lure,
    Chase,
    KeepPost,
    ExitIsOpen,
    IsOn,
    IsAvailable,
    IsHolding,
    PartnerIsHolding,
    IsCaught,
    IsChased,
    IsDistracted,
    IsResting,
    HasTarget,
  }),
);
