import { useEffect, useState } from 'react';
import type { Project } from '../../../src/project/project';
import { writeEnvelope } from '../../../src/review/share/envelope';
import { envelopeOf } from '../../../src/review/share/envelope-of';
import type { ShareOptions } from '../../../src/review/share/envelope-of';
import { makeLink } from '../../../src/review/share/link';
import { PAGE_BUNDLE_FILE, pageOf } from '../../../src/review/share/page';
import type { PageBundle } from '../../../src/review/share/page';
import { messageOf } from '../../../src/xml/input-error';

/** Undefined while it is being made. */
export type Made<Value> = { readonly value: Value } | { readonly failure: string } | undefined;

/** Makes something afresh whenever `make` changes. */
export function useMade<Value>(make: () => Promise<Value>): Made<Value> {
  const [last, setLast] = useState<{ make: unknown; made: Made<Value> }>();
  useEffect(() => {
    let isCurrent = true;
    const deliver = (made: Made<Value>): void => void (isCurrent && setLast({ make, made }));
    make().then(
      (value) => deliver({ value }),
      (error: unknown) => deliver({ failure: messageOf(error) }),
    );
    return () => void (isCurrent = false);
  }, [make]);
  return last?.make === make ? last.made : undefined;
}

export async function pageFor(
  project: Project,
  path: string,
  options: ShareOptions,
): Promise<Uint8Array> {
  const response = await fetch(PAGE_BUNDLE_FILE).catch(() => undefined);
  if (!response?.ok)
    throw new Error(
      'The review page could not be loaded from this site. Check the connection, and try again.',
    );
  const bundle = (await response.json()) as PageBundle;
  return new TextEncoder().encode(pageOf(bundle, await envelopeOf(project, path, options)));
}

/** The site that opens a link is its own way back, so the document in it names none. */
export async function linkFor(
  project: Project,
  path: string,
  site: string,
  options: ShareOptions,
): Promise<string> {
  return makeLink(site, 'document', writeEnvelope(await envelopeOf(project, path, options)));
}
