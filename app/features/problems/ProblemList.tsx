import type { KeyboardEvent, ReactElement } from 'react';
import type { Problem } from '../../../src/lint/problem';
import { VirtualList } from '../../ui/VirtualList';
import { ProblemRow } from './ProblemRow';

export function ProblemList({ problems }: { readonly problems: readonly Problem[] }): ReactElement {
  return (
    <VirtualList
      label="Problems"
      className="problem-list"
      items={problems}
      usualHeight={46}
      onKeyDown={moveByArrows}
    >
      {(problem) => <ProblemRow problem={problem} />}
    </VirtualList>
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
