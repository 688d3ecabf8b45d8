import type { ReactNode } from 'react';
import type { Skipped } from '../../../src/project/skipped-folders';

/** What was left out on purpose. It stays folded, since that is nearly always right. */
export function SkippedList({ skipped }: { readonly skipped: readonly Skipped[] }): ReactNode {
  return (
    skipped.length > 0 && (
      <details className="file-note file-skipped muted">
        <summary>{skipped.length} skipped</summary>
        {skipped.map(({ path, reason }) => (
          <p key={path}>
            <bdi>{path}</bdi> ({reason})
          </p>
        ))}
      </details>
    )
  );
}
