import type { WebXRManager } from "three";

/** Hz. The frame budget is set for it, and a Quest 2 starts at 90. */
const FRAME_RATE = 72;

/** What a game would like of a session, and can do without. */
export interface SessionWishes {
  /** The real room shows wherever nothing is drawn. */
  passthrough?: boolean;
  features?: readonly string[];
}

/** Starts VR. If that fails it leaves no session behind, since a browser allows only one. */
export async function startSession(xr: WebXRManager, wishes: SessionWishes = {}): Promise<XRSession> {
  const session = await requestSession(navigator.xr as XRSystem, wishes);
  try {
    await xr.setSession(session);
    if (xr.getSession() !== session) throw new Error("The headset ended the session.");
  } catch (error) {
    await session.end().catch(() => undefined);
    throw error;
  }
  void askForFrameRate(session);
  return session;
}

/** A headset may lack passthrough, and a player may refuse it. */
function requestSession(system: XRSystem, { passthrough, features = [] }: SessionWishes): Promise<XRSession> {
  const init = { requiredFeatures: ["local-floor"], optionalFeatures: ["hand-tracking", ...features] };
  const opaque = (): Promise<XRSession> => system.requestSession("immersive-vr", init);
  return passthrough ? system.requestSession("immersive-ar", init).catch(opaque) : opaque();
}

/** Many headsets offer no choice, and one that does may refuse. */
async function askForFrameRate(session: XRSession): Promise<void> {
  const [nearest] = [...(session.supportedFrameRates ?? [])].sort(
    (a, b) => Math.abs(a - FRAME_RATE) - Math.abs(b - FRAME_RATE) || b - a,
  );
  if (nearest) await session.updateTargetFrameRate?.(nearest).catch(() => undefined);
}
