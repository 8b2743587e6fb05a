import { sameContents } from '../../model/stackContents';
import type { Stowage } from '../../model/stowage';
import { drawFace, type Look } from './drawFace';
import type { Panel, Rect } from './sheet';

interface Picture {
  canvas: HTMLCanvasElement;
  look: Look;
  stowage: Stowage;
  /** Device pixels to one pixel of the sheet. */
  density: number;
  /** The part of the sheet that it shows. */
  area: Rect;
}

/** How long one frame may spend on sharpening pictures that are only blurred. */
const SHARPEN_MS = 5;
/** A picture covers this much more than the screen on each side, so that a pan seldom needs a new one. */
const OVERSCAN = 0.35;

function overlap(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

const covers = (outer: Rect, inner: Rect): boolean =>
  overlap(outer, inner).width >= inner.width - 0.01 && overlap(outer, inner).height >= inner.height - 0.01;

/** Each bay is drawn once into a picture of its own, and again only when it changes or the zoom has come to rest. */
export class FaceCache {
  private readonly pictures = new Map<Panel['face'], Picture>();

  private redraw(panel: Panel, look: Look, stowage: Stowage, density: number, visible: Rect): Picture {
    const canvas = this.pictures.get(panel.face)?.canvas ?? document.createElement('canvas');
    const { width, height } = visible;
    const area = overlap(panel.frame, {
      x: visible.x - OVERSCAN * width,
      y: visible.y - OVERSCAN * height,
      width: (1 + 2 * OVERSCAN) * width,
      height: (1 + 2 * OVERSCAN) * height,
    });
    [canvas.width, canvas.height] = [Math.ceil(area.width * density), Math.ceil(area.height * density)];
    const pen = Object.assign(canvas.getContext('2d')!, { lastFont: undefined });
    pen.setTransform(density, 0, 0, density, -area.x * density, -area.y * density);
    drawFace(pen, look, panel, stowage, devicePixelRatio / density, area);
    const picture = { canvas, look, stowage, density, area };
    this.pictures.set(panel.face, picture);
    return picture;
  }

  /** Returns false while some pictures are still to be sharpened. */
  draw(
    pen: CanvasRenderingContext2D,
    look: Look,
    stowage: Stowage,
    density: number,
    visible: Rect,
    zooming: boolean,
  ): boolean {
    const began = performance.now();
    let sharp = true;
    if (this.pictures.size > look.sheet.grid.faces.length) this.pictures.clear();
    for (const panel of look.sheet.panels) {
      const seen = overlap(panel.frame, visible);
      if (seen.width <= 0 || seen.height <= 0) continue;
      let picture = this.pictures.get(panel.face);
      const isCurrent =
        picture?.look === look &&
        covers(picture.area, seen) &&
        (picture.stowage === stowage ||
          panel.face.stacks.every((stack) => sameContents(picture!.stowage.byStack[stack], stowage.byStack[stack])));
      const mayWait = zooming || performance.now() - began > SHARPEN_MS;
      if (!picture || !isCurrent || (picture.density !== density && !mayWait))
        picture = this.redraw(panel, look, stowage, density, visible);
      picture.stowage = stowage;
      sharp &&= picture.density === density;
      const { canvas, area } = picture;
      pen.imageSmoothingEnabled = picture.density !== density;
      pen.drawImage(canvas, area.x, area.y, canvas.width / picture.density, canvas.height / picture.density);
    }
    return sharp;
  }
}
