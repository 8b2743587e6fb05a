import { clamp } from '../../model/math';
import type { Point, Rect, Size } from './sheet';

const MOST_ZOOM = 40;

/** Zoom and pan: a point of the sheet is at `point * scale + offset` on screen. */
export class Camera {
  scale = 1;
  offset: Point = { x: 0, y: 0 };
  size: Size = { width: 0, height: 0 };
  zoomedAt = 0;
  private readonly watchers = new Set<() => void>();

  /** Returns what ends the watch. */
  readonly watch = (onChange: () => void): (() => void) => {
    this.watchers.add(onChange);
    return () => void this.watchers.delete(onChange);
  };

  private moveTo(offset: Point): void {
    this.offset = offset;
    for (const onChange of this.watchers) onChange();
  }

  toSheet({ x, y }: Point): Point {
    return { x: (x - this.offset.x) / this.scale, y: (y - this.offset.y) / this.scale };
  }

  toScreen({ x, y }: Point): Point {
    return { x: x * this.scale + this.offset.x, y: y * this.scale + this.offset.y };
  }

  get visible(): Rect {
    return {
      ...this.toSheet({ x: 0, y: 0 }),
      width: this.size.width / this.scale,
      height: this.size.height / this.scale,
    };
  }

  /** At least half of the screen stays on the sheet. */
  pan(dx: number, dy: number): void {
    const keptInView = (offset: number, extent: number): number =>
      Math.round(clamp(offset, extent * (0.5 - this.scale), extent / 2));
    this.moveTo({
      x: keptInView(this.offset.x + dx, this.size.width),
      y: keptInView(this.offset.y + dy, this.size.height),
    });
  }

  zoom(factor: number, about: Point = { x: this.size.width / 2, y: this.size.height / 2 }): void {
    const anchor = this.toSheet(about);
    this.scale = clamp(this.scale * factor, 1, MOST_ZOOM);
    this.zoomedAt = performance.now();
    if (this.scale === 1) return this.fit();
    const moved = this.toScreen(anchor);
    this.pan(about.x - moved.x, about.y - moved.y);
  }

  fit(): void {
    this.scale = 1;
    this.moveTo({ x: 0, y: 0 });
  }

  reveal(point: Point): void {
    const { x, y } = this.toScreen(point);
    const { width, height } = this.size;
    if (x < 0 || y < 0 || x > width || y > height) this.pan(width / 2 - x, height / 2 - y);
  }
}
