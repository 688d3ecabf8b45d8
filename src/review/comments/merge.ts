import type { Comment, Message } from './comment';

/**
 * Two copies of one comment: every reply of both, the later wording and the later status. The order
 * and the number of merges make no difference. `ours` itself comes back when `theirs` adds nothing.
 */
export function mergeComment(ours: Comment, theirs: Comment): Comment {
  const worded = mergeMessage(ours, theirs);
  const status = statusRank(theirs) > statusRank(ours) ? theirs.status : ours.status;
  const own = new Map(Object.entries(ours.replies ?? {}));
  const news = Object.entries(theirs.replies ?? {})
    .map(([id, reply]) => [id, mergeMessage(own.get(id) ?? reply, reply)] as const)
    .filter(([id, reply]) => reply !== own.get(id));
  if (worded === ours && status === ours.status && news.length === 0) return ours;
  return {
    ...worded,
    ...(status && { status }),
    ...(news.length > 0 && { replies: Object.fromEntries([...own, ...news]) }),
  };
}

function mergeMessage<Merged extends Message>(ours: Merged, theirs: Merged): Merged {
  // The text only settles a tie, the same way on both sides.
  const rank = ({ editedAt = '', text }: Message): string => `${editedAt} ${text}`;
  if (rank(theirs) <= rank(ours)) return ours;
  return { ...ours, text: theirs.text, ...(theirs.editedAt && { editedAt: theirs.editedAt }) };
}

function statusRank({ status }: Comment): string {
  return status ? `${status.changedAt} ${status.isResolved} ${status.author}` : '';
}
