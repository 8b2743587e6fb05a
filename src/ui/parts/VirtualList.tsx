import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type ReactNode } from 'react';

interface Props<Item> {
  items: readonly Item[];
  rowHeight: number;
  label: string;
  /** A row to keep in view. */
  revealed?: number;
  children: (item: Item, index: number) => ReactNode;
}

/** Renders only the rows in view. The up and down arrows move between them. */
export function VirtualList<Item>({ items, rowHeight, label, revealed = -1, children }: Props<Item>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 4,
    useFlushSync: false,
  });
  useEffect(() => {
    if (revealed >= 0) rows.scrollToIndex(revealed);
  }, [rows, revealed]);
  return (
    <div
      ref={scroller}
      className="scroller"
      onKeyDown={(event) => {
        const row = (event.target as HTMLElement).closest('li');
        const next =
          event.key === 'ArrowDown'
            ? row?.nextElementSibling
            : event.key === 'ArrowUp'
              ? row?.previousElementSibling
              : undefined;
        if (!next) return;
        event.preventDefault();
        [...next.querySelectorAll('button')].at(-1)?.focus();
      }}
    >
      <ul className="rows" aria-label={label} style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => (
          <li key={index} style={{ height: rowHeight, translate: `0 ${start}px` }}>
            {children(items[index], index)}
          </li>
        ))}
      </ul>
    </div>
  );
}
