import { useSyncExternalStore } from 'react';

const NAMES = ['ground', 'text', 'faint', 'line', 'cell', 'accent', 'good', 'warning', 'error', 'sea', 'hull'] as const;
export type Theme = Record<(typeof NAMES)[number], string>;

/** Boxes are light in both themes, so what is written on them is always dark. */
export const INK = '#14181d';
export const font = (pixels: number, bold = false): string => `${bold ? '700 ' : ''}${pixels}px system-ui, sans-serif`;

const dark = matchMedia('(prefers-color-scheme: dark)');
const themes = new Map<boolean, Theme>();

/** The canvas takes its colours from the style sheet. */
function currentTheme(): Theme {
  if (!themes.has(dark.matches)) {
    const style = getComputedStyle(document.documentElement);
    themes.set(
      dark.matches,
      Object.fromEntries(NAMES.map((name) => [name, style.getPropertyValue(`--${name}`)])) as Theme,
    );
  }
  return themes.get(dark.matches)!;
}

function subscribe(onChange: () => void): () => void {
  dark.addEventListener('change', onChange);
  return () => dark.removeEventListener('change', onChange);
}

export const useTheme = (): Theme => useSyncExternalStore(subscribe, currentTheme);
