import { Download, FileUp } from 'lucide-react';
import { useRef, useState, type FormEvent, type ReactElement } from 'react';
import { commentFileOf, countComments, listComments } from '../../../../src/review';
import { Button } from '../../../ui/controls/Button';
import { toastError } from '../../../ui/notices/toast';
import type { CommentStore } from './host';
import { downloadComments, downloadMarkdown, importInto, readComments, textOf } from './transfer';

/** Imports comments from a file or a link, and exports them as a file or as Markdown. */
export function ImportExport({
  store,
  onImported,
}: {
  readonly store: CommentStore;
  readonly onImported: () => void;
}): ReactElement {
  const { project } = store;
  const [link, setLink] = useState('');
  const chooser = useRef<HTMLInputElement>(null);
  const isEmpty = listComments(project).length === 0;

  const take = async (source: File | string): Promise<void> => {
    try {
      const file = readComments(typeof source === 'string' ? source : await textOf(source));
      if (countComments(importInto(store, file)) === 0) onImported();
    } catch (error) {
      toastError(
        error,
        `Could not import ${typeof source === 'string' ? 'the link' : source.name}`,
      );
    }
  };
  const takeFiles = (input: HTMLInputElement): void => {
    for (const file of input.files ?? []) void take(file);
    input.value = '';
  };
  const takeLink = (event: FormEvent): void => {
    event.preventDefault();
    void take(link);
  };
  return (
    <div className="comment-exchange stack">
      <form className="row" onSubmit={takeLink}>
        <input
          className="input"
          aria-label="Link with comments"
          placeholder="Paste a link with comments"
          value={link}
          onChange={({ target }) => setLink(target.value)}
        />
        <Button type="submit" disabled={link.trim() === ''}>
          Import
        </Button>
      </form>
      <div className="row">
        <Button icon={FileUp} onClick={() => chooser.current?.click()}>
          Import file…
        </Button>
        <Button
          icon={Download}
          disabled={isEmpty}
          onClick={() => downloadComments(project, commentFileOf(project))}
        >
          Export file
        </Button>
        <Button icon={Download} disabled={isEmpty} onClick={() => downloadMarkdown(project)}>
          Export Markdown
        </Button>
        <input
          ref={chooser}
          type="file"
          hidden
          multiple
          accept=".json"
          aria-label="Comments file"
          onChange={({ target }) => takeFiles(target)}
        />
      </div>
    </div>
  );
}
