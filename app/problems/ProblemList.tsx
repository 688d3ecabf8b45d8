import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import type { Problem } from '../../src/lint/problem';
import { ProblemRow } from './ProblemRow';

const USUAL_ROW_HEIGHT = 46;

export function ProblemList({ problems }: { readonly problems: readonly Problem[] }): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: problems.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => USUAL_ROW_HEIGHT,
    overscan: 8,
  });
  return (
    <div ref={scroller} className="problem-scroller">
      <ul aria-label="Problems" style={{ height: rows.getTotalSize() }} onKeyDown={moveByArrows}>
        {rows.getVirtualItems().map(({ index, start }) => (
          <li
            key={index}
            ref={rows.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={problems.length}
            style={{ top: start }}
          >
            <ProblemRow problem={problems[index]!} />
          </li>
        ))}
      </ul>
    </div>
  );
}

function moveByArrows(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  // Otherwise the key would also nudge the object that the row has selected.
  event.preventDefault();
  event.stopPropagation();
  const row = (event.target as HTMLElement).closest('li');
  const next = event.key === 'ArrowDown' ? row?.nextElementSibling : row?.previousElementSibling;
  const button = next?.querySelector('button');
  button?.focus();
  button?.click();
}
