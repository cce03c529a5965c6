import type { WebXRManager } from "three";

/** Hz. The frame budget is set for it, and a Quest 2 starts at 90. */
const FRAME_RATE = 72;

const FEATURES = { requiredFeatures: ["local-floor"], optionalFeatures: ["hand-tracking"] };

/** Starts VR. If that fails it leaves no session behind, since a browser allows only one. */
export async function startSession(xr: WebXRManager): Promise<XRSession> {
  const session = await (navigator.xr as XRSystem).requestSession("immersive-vr", FEATURES);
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

/** Many headsets offer no choice, and one that does may refuse. */
async function askForFrameRate(session: XRSession): Promise<void> {
  const [nearest] = [...(session.supportedFrameRates ?? [])].sort(
    (a, b) => Math.abs(a - FRAME_RATE) - Math.abs(b - FRAME_RATE) || b - a,
  );
  if (nearest) await session.updateTargetFrameRate?.(nearest).catch(() => undefined);
}
