import 'konva/lib/Shape';
import type { Context } from 'konva/lib/Context';

// Only the core of Konva: everything is drawn by shapes of our own.
export { Layer, Shape, Stage } from 'react-konva/lib/ReactKonvaCore';

/** Konva's context without its wrapper, which has no Path2D and costs a call for every call. */
export const penOf = (context: Context): CanvasRenderingContext2D =>
  Object.assign(context._context, { lastFont: undefined });
