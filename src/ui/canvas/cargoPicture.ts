import { sameContents } from '../../model/stackContents';
import type { Stowage } from '../../model/stowage';
import { drawBayCargo, type CargoLook } from './drawProfile';

/** The cargo of the side profile, in a picture of its own. Only the bays that change are drawn again. */
export class CargoPicture {
  private readonly canvas = document.createElement('canvas');
  private shown: { look: CargoLook; stowage: Stowage; density: number } | undefined;

  draw(target: CanvasRenderingContext2D, look: CargoLook, stowage: Stowage): void {
    const { canvas, shown } = this;
    const density = devicePixelRatio;
    const kept =
      shown?.look === look && shown.stowage.ship === stowage.ship && shown.density === density && shown.stowage;
    if (!kept) [canvas.width, canvas.height] = [look.size.width * density, look.size.height * density];
    const pen = Object.assign(canvas.getContext('2d')!, { lastFont: undefined });
    pen.setTransform(density, 0, 0, density, 0, 0);
    stowage.ship.bays.forEach(({ number }, bay) => {
      const stacks = stowage.layout.stacksInBay.get(number) ?? [];
      if (!kept || stacks.some((stack) => !sameContents(kept.byStack[stack], stowage.byStack[stack])))
        drawBayCargo(pen, look, stowage, bay);
    });
    this.shown = { look, stowage, density };
    target.drawImage(canvas, 0, 0, canvas.width / density, canvas.height / density);
  }
}
