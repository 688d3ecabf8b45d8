import { Download, Send } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { counted } from '../../../../src/base';
import {
  countComments,
  formatCount,
  makeLink,
  SAFE_LINK_LENGTH,
  writeCommentFile,
} from '../../../../src/review';
import { Button } from '../../../ui/controls/Button';
import { downloadComments } from '../comments/transfer';
import { CopyField } from '../CopyField';
import type { ReviewerComments } from './reviewer-comments';

interface SendBackProps {
  readonly comments: ReviewerComments;
  /** Without an editor's address, the link is only its fragment, to be pasted into one. */
  readonly site: string | undefined;
}

/** There is no server, so the reviewer has to know that nothing is sent until they send it. */
export function SendBack({
  comments: { project, unsent, isKept },
  site,
}: SendBackProps): ReactElement | null {
  const [isOpen, setIsOpen] = useState(false);
  const count = countComments(unsent);
  if (count === 0) return null;
  const link = isOpen ? makeLink(site ?? '', 'comments', writeCommentFile(unsent)) : '';
  return (
    <section className="review-send stack" aria-label="Send comments back">
      <div className="row">
        <p className="grow" role="status">
          {counted(count, 'comment')} to send.{' '}
          {isKept
            ? 'Only this browser has your changes.'
            : 'This browser cannot keep them: send them before you leave.'}
        </p>
        <Button
          variant={isOpen ? 'plain' : 'primary'}
          icon={Send}
          aria-expanded={isOpen}
          onClick={() => setIsOpen(!isOpen)}
        >
          Send back
        </Button>
      </div>
      {isOpen && (
        <>
          <Button
            variant="primary"
            icon={Download}
            onClick={() => downloadComments(project, unsent)}
          >
            Download comments file
          </Button>
          <CopyField
            label="Link with your comments"
            text={link}
            action={site ? 'Copy link' : 'Copy as text'}
          />
          <p className="muted">
            {link.length > SAFE_LINK_LENGTH
              ? `At ${formatCount(link.length)} characters, some chat tools would cut this off. Send the file.`
              : 'Send either to the author, who imports it under Comments. Sending twice does no harm.'}
          </p>
        </>
      )}
    </section>
  );
}
