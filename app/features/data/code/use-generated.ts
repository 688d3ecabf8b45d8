import { useEffect, useMemo, useState } from 'react';
import { InputError, messageOf } from '../../../../src/base';
import { generate, loadExistingCode } from '../../../../src/generate';
import type { ExistingCode, Generated, Language, StyleName } from '../../../../src/generate';
import type { Project } from '../../../../src/project';
import { useProject } from '../../../state/document';
import { useHeldDuringDrag } from '../../../state/selection';

/** The code, or why there is none. */
export type Outcome = Generated | { readonly refusal: string };

/** The code for the open project. Undefined while its source files are being read. */
export function useGenerated(style: StyleName, language: Language): Outcome | undefined {
  const project = useHeldDuringDrag(useProject());
  const source = useExistingCode(project.files, style !== 'identifiers');
  return useMemo(() => {
    if (!source || 'refusal' in source) return source;
    try {
      return generate(project, { style, language, existing: source.existing });
    } catch (error) {
      if (error instanceof InputError) return { refusal: error.message };
      throw error;
    }
  }, [project, style, language, source]);
}

type Source = { readonly existing?: ExistingCode | undefined } | { readonly refusal: string };

const NO_SOURCE: Source = {};

function useExistingCode(files: Project['files'], isWanted: boolean): Source | undefined {
  const [loaded, setLoaded] = useState<{ files: object; source: Source }>();
  const isNeeded = isWanted && files.size > 0;
  const isLoaded = loaded?.files === files;
  useEffect(() => {
    if (!isNeeded || isLoaded) return undefined;
    let isCurrent = true;
    void loadExistingCode(files, async () =>
      (await import('../../../state/read-sources')).swiftParser(),
    )
      .then(
        (existing): Source => ({ existing }),
        (error: unknown): Source => ({ refusal: messageOf(error) }),
      )
      .then((source) => isCurrent && setLoaded({ files, source }));
    return () => {
      isCurrent = false;
    };
  }, [files, isNeeded, isLoaded]);
  if (!isNeeded) return NO_SOURCE;
  return isLoaded ? loaded.source : undefined;
}
