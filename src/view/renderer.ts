import { WebGLRenderer } from "three";

export function createRenderer(): WebGLRenderer {
  const probe = document.createElement("canvas").getContext("webgl2");
  if (!probe) {
    throw new Error(
      "Tandem needs WebGL 2, which this browser has not got or has turned off. Turn on hardware acceleration in its settings, or try another browser.",
    );
  }
  const name = probe.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? probe.RENDERER;
  const inSoftware = /swiftshader|llvmpipe|basic render/i.test(probe.getParameter(name));
  probe.getExtension("WEBGL_lose_context")?.loseContext();
  // Without a graphics card, smoothing edges more than halves the frame rate.
  const attributes = { antialias: !inSoftware, powerPreference: "high-performance" } as const;
  // three cannot ask for this, but takes the context that it finds. Asking only on entering VR can lose the context.
  const canvas = document.createElement("canvas");
  canvas.style.display = "block";
  canvas.getContext("webgl2", { ...attributes, xrCompatible: true });
  return new WebGLRenderer({ ...attributes, canvas });
}
