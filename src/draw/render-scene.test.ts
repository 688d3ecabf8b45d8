import { describe, expect, test } from 'vitest';
import { scenesOf } from '../storyboard/scene';
import { platformOf } from '../storyboard/storyboard';
import { parseXml } from '../testing/parse-xml';
import { corpusBytes, hasShared } from '../testing/shared';
import { corpusStoryboards } from '../testing/storyboards';
import { hasPainter } from './paint-scene';
import { renderScene } from './render-scene';
import { controllerWith, frame, phoneStoryboard } from './testing/drawn';

const render = (subviews: string) =>
  renderScene(phoneStoryboard([controllerWith(subviews)]), 'scene-0');
const words = (text: string | null) => (text ?? '').replace(/\s+/g, ' ').trim();

test('markup in text, ids and font names stays text', () => {
  const svg = parseXml(
    render(`<label id="a&quot;&gt;b" text="&lt;/text&gt;&lt;script&gt;&amp;">${frame(0, 50, 375, 20)}
      <fontDescription key="fontDescription" name="x" family="'&quot;/&gt;&lt;script&gt;" pointSize="9"/></label>`),
  );
  expect(svg.getElementsByTagName('script')).toHaveLength(0);
  expect(svg.textContent).toContain('</text><script>&');
});

test('characters that XML cannot hold are left out', () => {
  const bell = `<string key="text" base64-UTF8="YES">${btoa('a\x07b')}</string>`;
  expect(
    parseXml(render(`<label id="l">${frame(0, 50, 99, 20)}${bell}</label>`)).textContent,
  ).toContain('ab');
});

test('text out of view is clipped and truncated text is kept whole, but a hidden label is left out', () => {
  const text = parseXml(
    render(`<label id="a" text="Far below">${frame(0, 5000, 200, 20)}</label>
      <label id="b" text="Much too long for its frame">${frame(0, 50, 60, 20)}</label>
      <label id="c" text="Secret" hidden="YES">${frame(0, 80, 200, 20)}</label>`),
  ).textContent;
  expect(text).toContain('Far below');
  expect(text).toContain('Much too long for its frame');
  expect(text).not.toContain('Secret');
});

test('an unknown scene is named in the error', () => {
  expect(() => renderScene(phoneStoryboard([]), 'nope')).toThrow('no scene with the id "nope"');
});

describe.skipIf(!hasShared)('the corpus', () => {
  test('every scene is well-formed SVG with the text of every label that is not hidden', () => {
    let sceneCount = 0;
    const faults: string[] = [];
    for (const { name, storyboard } of corpusStoryboards()) {
      for (const scene of parseXml(corpusBytes(name).toString()).getElementsByTagName('scene')) {
        const id = scene.getAttribute('sceneID')!;
        const svg = renderScene(storyboard, id);
        const drawn = words(parseXml(svg).textContent);
        sceneCount++;
        if (/"[^"<>]*\b(NaN|Infinity)|="undefined"/.test(svg))
          faults.push(`${name} ${id}: not a number`);
        for (const label of scene.getElementsByTagName('label')) {
          const text = words(label.getAttribute('text'));
          if (!label.hasAttribute('hidden') && !drawn.includes(text))
            faults.push(`${name} ${id}: ${text}`);
        }
      }
    }
    expect(faults).toEqual([]);
    expect(sceneCount).toBe(1770);
  });

  test('every kind of iOS view has a painter', () => {
    const unpainted = corpusStoryboards()
      .filter(({ storyboard }) => platformOf(storyboard) === 'iOS')
      .flatMap(({ storyboard }) =>
        scenesOf(storyboard).flatMap((scene) => [...scene.objects.values()]),
      )
      .filter(
        ({ element, parent }) =>
          parent?.element.tag === 'subviews' || element.attributes.key === 'view',
      )
      .map(({ element }) => element.tag)
      .filter((tag) => !hasPainter('iOS', tag));
    expect(unpainted).toEqual([]);
  });
});

test('a custom view with subviews shows its class in a corner that they leave free', () => {
  const card = (labelHeight: number) =>
    parseXml(
      render(`<view id="v" customClass="PriceCard">${frame(0, 50, 200, 100)}<subviews>
        <label id="l" text="Total">${frame(0, 100 - labelHeight, 200, labelHeight)}</label></subviews></view>`),
    );
  const tagOf = (svg: ReturnType<typeof card>) =>
    [...svg.getElementsByTagName('text')].find((text) => text.textContent === 'PriceCard')!;
  expect(Number(tagOf(card(80)).getAttribute('y'))).toBeGreaterThan(0);
  expect(Number(tagOf(card(80)).getAttribute('y'))).toBeLessThan(20);
  expect(tagOf(card(100)).hasAttribute('y')).toBe(false);
});

describe('options', () => {
  const storyboard = phoneStoryboard([
    controllerWith(`<imageView id="i" image="Logo">${frame(0, 50, 40, 40)}
      <color key="backgroundColor" name="Brand"/></imageView>`),
  ]);

  test('choose the device and turn it', () => {
    const options = { device: 'retina6_12', orientation: 'landscape' } as const;
    expect(parseXml(renderScene(storyboard, 'scene-0', options)).getAttribute('viewBox')).toBe(
      '0 0 852 393',
    );
  });

  test('a resolver may answer for images or colours alone, and hears of the appearance', () => {
    const image = (name: string) => ({ url: `images/${name}.png`, width: 40, height: 40 });
    expect(renderScene(storyboard, 'scene-0', { assets: { image } })).toContain('images/Logo.png');
    const color = (_name: string, { dark }: { dark: boolean }) => (dark ? '#112233' : '#aabbcc');
    expect(renderScene(storyboard, 'scene-0', { appearance: 'dark', assets: { color } })).toContain(
      'fill="#112233"',
    );
  });

  test('an unknown device, or a colour in another notation, is an error that says so', () => {
    expect(() => renderScene(storyboard, 'scene-0', { device: 'pixel' })).toThrow(/pixel/);
    const color = (name: string) => (name === 'Brand' ? 'red' : undefined);
    expect(() => renderScene(storyboard, 'scene-0', { assets: { color } })).toThrow(
      /"Brand" is "red"/,
    );
  });
});
