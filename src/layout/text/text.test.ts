import { describe, expect, it } from 'vitest';
import { createElement } from '../../xml/tree';
import { cssFontFamily, readFont, systemFont } from './font';
import { breakLines, measureText } from './measure';

const BODY = systemFont(17);

describe('readFont', () => {
  it.each([
    [
      'fontDescription',
      { type: 'boldSystem', size: 'button' },
      { size: 18, weight: 700, family: undefined },
    ],
    [
      'fontDescription',
      { type: 'system', weight: 'semibold', pointSize: '13' },
      { size: 13, weight: 600 },
    ],
    ['fontDescription', { style: 'UICTFontTextStyleHeadline' }, { size: 17, weight: 600 }],
    [
      'fontDescription',
      { name: 'Menlo-Italic', family: 'Menlo', pointSize: '9' },
      { design: 'mono', italic: true },
    ],
    [
      'font',
      { name: 'HelveticaNeue-Light', size: '20' },
      { family: 'Helvetica Neue', weight: 300, size: 20 },
    ],
    ['font', { metaFont: 'smallSystemBold' }, { size: 11, weight: 700 }],
  ])('reads <%s> %j', (tag, attributes, font) => {
    expect(readFont(createElement(tag, attributes))).toMatchObject(font);
  });

  it('keeps a family name from breaking out of its CSS string', () => {
    expect(cssFontFamily({ ...BODY, family: "a'; color: red" })).toMatch(/^'a color red', /);
  });
});

describe('measuring', () => {
  it('gives an accent no width of its own', () => {
    expect(measureText('\u00e9e\u0301', BODY)).toBe(measureText('ee', BODY));
  });

  it('breaks at spaces, hyphens and line ends, and keeps empty lines', () => {
    const width = measureText('north-west', BODY) - 1;
    expect(breakLines('go north-west\n\nnow', BODY, width)).toEqual([
      'go north-',
      'west',
      '',
      'now',
    ]);
  });

  it('breaks inside a word only when it must, and between ideographs', () => {
    expect(breakLines('mmmm', BODY, measureText('mm', BODY) + 1)).toEqual(['mm', 'mm']);
    expect(breakLines('山川草木', BODY, 55)).toEqual(['山川草', '木']);
    expect(breakLines('ab', BODY, 0)).toEqual(['a', 'b']);
  });
});
