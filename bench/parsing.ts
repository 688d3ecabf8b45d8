import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { DOMParser } from '@xmldom/xmldom';
import { XMLParser } from 'fast-xml-parser';
import type * as Library from '../src/index';
import { storyboardOf } from './files';
import { medianOf, timeOf, type Result } from './results';

export async function* parsing(): AsyncGenerator<Result> {
  const built = pathToFileURL('dist/node/index.js').href;
  const { parseStoryboard, describeStoryboard } = (await import(built)) as typeof Library;
  const text = readFileSync(storyboardOf(1000), 'utf8');
  const time = (parse: () => unknown): Promise<number> => medianOf(3, () => timeOf(parse));

  const measured = await time(() => describeStoryboard(parseStoryboard(text)));
  const bare = new XMLParser({ preserveOrder: true, ignoreAttributes: false, trimValues: false });
  yield {
    work: 'Parse and index, against fast-xml-parser',
    measured,
    baseline: await time(() => bare.parse(text)),
    unit: 'ms',
    limit: 2,
  };
  yield {
    work: 'Parse and index, against xmldom',
    measured,
    baseline: await time(() => new DOMParser().parseFromString(text, 'text/xml')),
    unit: 'ms',
    limit: 1,
  };
}
