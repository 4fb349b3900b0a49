import { download } from "../shell/download";

/** Enough for print at the width of a page. */
const PNG_SCALE = 3;

function asFile(chart: SVGSVGElement): Blob {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  for (const passing of copy.querySelectorAll('[data-on-screen], [aria-label="tip"]')) {
    passing.remove();
  }
  return new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" });
}

export function saveSvg(chart: SVGSVGElement, title: string): void {
  download(title, "svg", asFile(chart));
}

export async function savePng(chart: SVGSVGElement, title: string): Promise<void> {
  const image = new Image();
  image.src = URL.createObjectURL(asFile(chart));
  await image.decode();
  const { width, height } = chart.viewBox.baseVal;
  const canvas = new OffscreenCanvas(Math.round(width * PNG_SCALE), Math.round(height * PNG_SCALE));
  const pen = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  download(title, "png", await canvas.convertToBlob());
}
