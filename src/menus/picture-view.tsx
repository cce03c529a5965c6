import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Picture } from "./picture.ts";

interface Props {
  picture: Picture;
  /** Pixels along its longer side. */
  size: number;
  /** Milliseconds between paintings, for one that changes by itself. */
  every?: number;
}

export function PictureView({ picture, size, every }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const width = Math.round(size * Math.min(1, picture.aspect));
  const height = Math.round(width / picture.aspect);
  useLayoutEffect(() => {
    const pen = canvas.current?.getContext("2d");
    if (!pen) return;
    const paint = (): void => {
      pen.clearRect(0, 0, width, height);
      pen.save();
      picture.paint(pen, width);
      pen.restore();
    };
    paint();
    const timer = every && setInterval(paint, every);
    return () => clearInterval(timer);
  }, [picture, width, every]);
  return (
    <canvas
      ref={canvas}
      class="picture"
      role="img"
      aria-label={picture.label}
      width={width}
      height={height}
    />
  );
}
