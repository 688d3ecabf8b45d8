import { useVirtualizer } from '@tanstack/react-virtual';
import {
  useEffect,
  useRef,
  type KeyboardEventHandler,
  type ReactElement,
  type ReactNode,
} from 'react';
import './VirtualList.css';

interface VirtualListProps<Item> {
  readonly label: string;
  readonly className?: string;
  readonly items: readonly Item[];
  /** The estimate of a row's height until it has been measured. */
  readonly usualHeight: number;
  /** The row that is scrolled into view whenever it changes. */
  readonly currentIndex?: number;
  readonly onKeyDown?: KeyboardEventHandler<HTMLElement>;
  readonly children: (item: Item) => ReactNode;
}

/** A list of any length, of which only the rows in view are in the page. */
export function VirtualList<Item>(props: VirtualListProps<Item>): ReactElement {
  const {
    label,
    className = '',
    items,
    usualHeight,
    currentIndex = -1,
    onKeyDown,
    children,
  } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => usualHeight,
    overscan: 12,
  });
  useEffect(() => {
    if (currentIndex >= 0) list.scrollToIndex(currentIndex);
  }, [list, currentIndex]);

  return (
    <div ref={scroller} className={`virtual-list ${className}`}>
      <ul aria-label={label} style={{ height: list.getTotalSize() }} onKeyDown={onKeyDown}>
        {list.getVirtualItems().map(({ index, start }) => (
          <li
            key={index}
            ref={list.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ top: start }}
          >
            {children(items[index]!)}
          </li>
        ))}
      </ul>
    </div>
  );
}
