// This is a worker, because compressing a large document takes seconds and needs only its text.
import {
  makeLink,
  pageOf,
  writeEnvelope,
  type Envelope,
  type PageBundle,
} from '../../../../src/review';

/** The worker answers with a page's bytes, or with a link to the site. */
export type PackingJob = { readonly envelope: Envelope } & (
  { readonly bundle: PageBundle } | { readonly site: string }
);

addEventListener('message', ({ data: job }: MessageEvent<PackingJob>) => {
  if ('site' in job)
    return postMessage(makeLink(job.site, 'document', writeEnvelope(job.envelope)));
  const bytes = new TextEncoder().encode(pageOf(job.bundle, job.envelope));
  postMessage(bytes, { transfer: [bytes.buffer] });
});
