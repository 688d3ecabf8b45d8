import { Pencil, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import {
  editMessage,
  removeMessage,
  restoreComment,
  type Message,
  type MessageKey,
} from '../../../../src/review';
import { IconButton } from '../../../ui/controls/Button';
import { toast } from '../../../ui/notices/toast';
import { authorName, signature, stampNow } from './author';
import { draftKeys, hasDraft } from './drafts';
import type { CommentStore } from './host';
import { MessageForm } from './MessageForm';

interface MessageViewProps {
  readonly store: CommentStore;
  readonly at: MessageKey;
  readonly message: Message;
}

const TIME = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
});

/** A comment's first message, or a reply. Only its author rewords it. */
export function MessageView({ store, at, message }: MessageViewProps): ReactElement {
  const { author, text, createdAt, editedAt } = message;
  const [isEditing, setIsEditing] = useState(() => hasDraft(draftKeys.edit(at)));
  const isOwn = signature(authorName.use()) === author;
  const noun = at.replyId === undefined ? 'comment' : 'reply';
  const save = (edited: string): boolean => {
    setIsEditing(false);
    return (
      edited === text ||
      store.edit('Edit Comment', (project) => editMessage(project, at, edited, stampNow()))
    );
  };
  const remove = (): void => {
    const before = store.project;
    if (!store.edit('Delete Comment', (project) => removeMessage(project, at))) return;
    const restore = (): boolean =>
      store.edit('Restore Comment', (project) => restoreComment(project, before, at));
    toast(`The ${noun} is deleted.`, { action: { label: 'Restore', run: restore } });
  };
  return (
    <div className="message" data-reply={at.replyId !== undefined || undefined}>
      <div className="message-heading row">
        <strong className="truncate">{author}</strong>
        <time className="grow truncate muted" dateTime={createdAt}>
          {TIME.format(new Date(createdAt))}
          {editedAt && ', edited'}
        </time>
        {isOwn && (
          <IconButton icon={Pencil} label={`Edit ${noun}`} onClick={() => setIsEditing(true)} />
        )}
        {store.canDelete(at) && (
          <IconButton icon={Trash2} label={`Delete ${noun}`} onClick={remove} />
        )}
      </div>
      {isEditing ? (
        <MessageForm
          label={`Your ${noun}`}
          action="Save"
          draftKey={draftKeys.edit(at)}
          initialText={text}
          onSubmit={save}
          onCancel={() => setIsEditing(false)}
        />
      ) : (
        <p dir="auto">{text}</p>
      )}
    </div>
  );
}
