import { useCallback, useMemo } from 'react';
import type { ReactElement } from 'react';
import { counted } from '../../../src/base';
import { diagramOf, subjectPicture, toDot, toMermaid } from '../../../src/export';
import type { FormatName, Subject } from '../../../src/export';
import { scenesOf } from '../../../src/storyboard';
import { useBitmap } from '../../device/scene/bitmaps';

/** With more scenes than this, drawing the preview would hold up the dialog. */
const MAX_SCENES = 150;
const MAX_LINES = 200;

export function Preview({
  format,
  subject,
}: {
  readonly format: FormatName;
  readonly subject: Subject;
}): ReactElement {
  return format === 'mermaid' || format === 'dot' ? (
    <TextPreview write={format === 'dot' ? toDot : toMermaid} subject={subject} />
  ) : (
    <PicturePreview subject={subject} />
  );
}

function TextPreview({
  write,
  subject,
}: {
  readonly write: typeof toDot;
  readonly subject: Subject;
}): ReactElement {
  const lines = useMemo(() => write(diagramOf(subject)).split('\n'), [write, subject]);
  return (
    <pre className="export-text" tabIndex={0} role="region" aria-label="Preview">
      {[...lines.slice(0, MAX_LINES), lines.length > MAX_LINES ? '…' : ''].join('\n').trim()}
    </pre>
  );
}

function PicturePreview({ subject }: { readonly subject: Subject }): ReactElement {
  const count = subject.scene
    ? 1
    : subject.sources.reduce((sum, { storyboard }) => sum + scenesOf(storyboard).length, 0);
  const draw = useCallback(() => subjectPicture(subject), [subject]);
  const url = useBitmap(count > MAX_SCENES ? undefined : draw, 1);
  if (count > MAX_SCENES) return <p>{counted(count, 'scene')}: too many for a preview.</p>;
  return url ? <img src={url} alt={`Preview of ${subject.title}`} /> : <p>Drawing…</p>;
}
