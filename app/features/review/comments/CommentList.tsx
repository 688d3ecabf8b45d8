import { ArrowDownUp, MessageCircle, ScanEye } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import {
  authorsOf,
  commentsProblem,
  filterComments,
  isResolved,
  listComments,
  type CommentFilter,
} from '../../../../src/review';
import { Button, IconButton } from '../../../ui/controls/Button';
import { SearchField, Select } from '../../../ui/controls/fields';
import { EmptyState } from '../../../ui/notices/EmptyState';
import { threadsWithDrafts } from './drafts';
import type { CommentHost } from './host';
import { ImportExport } from './ImportExport';
import { Thread } from './Thread';
import './comments.css';

const STATUSES = [
  { value: 'open', label: 'Open' },
  { value: 'resolved', label: 'Resolved' },
  { value: 'deleted', label: 'On deleted objects' },
  { value: 'all', label: 'All' },
];

const PAGE = 50;

/** `hint` says how to write the first comment. */
export function CommentList({
  host,
  hint,
}: {
  readonly host: CommentHost;
  readonly hint: string;
}): ReactElement {
  const { project } = host;
  const [filter, setFilter] = useState<CommentFilter>(() => ({
    status: threadsWithDrafts(host).some(({ comment }) => isResolved(comment)) ? 'all' : 'open',
  }));
  const [isOneScene, setIsOneScene] = useState(false);
  const [isExchanging, setIsExchanging] = useState(false);
  const [limit, setLimit] = useState(PAGE);
  const all = listComments(project);
  const found = filterComments(all, { ...filter, scene: isOneScene ? host.scene : undefined });
  const authors = [
    { value: '', label: 'Everyone' },
    ...authorsOf(all).map((name) => ({ value: name, label: name })),
  ];
  const problem = [...project.notes.keys()]
    .map((path) => commentsProblem(project, path))
    .find(Boolean);
  return (
    <div className="comment-list">
      <div className="panel-bar">
        <SearchField
          label="Find in comments"
          value={filter.query ?? ''}
          onChange={(query) => setFilter({ ...filter, query })}
        />
        <Button
          icon={ArrowDownUp}
          aria-expanded={isExchanging}
          onClick={() => setIsExchanging(!isExchanging)}
        >
          Import, export
        </Button>
        <div className="comment-filters row">
          <Select
            aria-label="Status"
            value={filter.status}
            choices={STATUSES}
            onChange={(status) =>
              setFilter({ ...filter, status: status as CommentFilter['status'] })
            }
          />
          <Select
            aria-label="Author"
            value={filter.author ?? ''}
            choices={authors}
            onChange={(author) => setFilter({ ...filter, author: author || undefined })}
          />
          <IconButton
            icon={ScanEye}
            label="Only this scene"
            aria-pressed={isOneScene}
            disabled={!host.scene}
            onClick={() => setIsOneScene(!isOneScene)}
          />
        </div>
      </div>
      <div className="panel-body">
        {isExchanging && <ImportExport store={host} onImported={() => setIsExchanging(false)} />}
        {problem && (
          <p className="comment-problem" role="alert">
            {problem}
          </p>
        )}
        {found.slice(0, limit).map((listed) => (
          <Thread key={`${listed.path} ${listed.id}`} host={host} listed={listed} />
        ))}
        {found.length > limit && (
          <Button variant="quiet" onClick={() => setLimit(limit * 3)}>
            Show more
          </Button>
        )}
        {found.length === 0 && (
          <EmptyState
            icon={MessageCircle}
            title={all.length === 0 ? 'No comments yet' : 'No comments match the filters'}
          >
            {all.length === 0 && <p>{hint}</p>}
          </EmptyState>
        )}
      </div>
    </div>
  );
}
