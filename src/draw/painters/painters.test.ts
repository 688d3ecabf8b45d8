import { describe, expect, test } from 'vitest';
import { assetsFrom } from '../../project/assets/assets';
import type { ImageNode } from '../drawing';
import { boxesOf, boxOf, drawViews, frame, nodesIn, shownIn, textsIn } from '../testing/drawn';

const FRAME = frame(20, 100, 200, 100);
const RED = 'red="1" green="0" blue="0" alpha="1" colorSpace="custom" customColorSpace="sRGB"';

describe('colours', () => {
  const fillOf = (color: string, appearance?: 'dark') =>
    boxOf(
      drawViews(
        `<view id="v">${FRAME}<color key="backgroundColor" ${color}/></view>`,
        { appearance },
        `<namedColor name="Cached"><color ${RED}/></namedColor><systemColor name="futureColor"><color ${RED}/></systemColor>`,
      ),
      'v',
    ).fill;

  test.each([
    [RED, '#ff0000'],
    ['red="0" green="0.2" blue="1" alpha="0.5" colorSpace="deviceRGB"', '#0033ff80'],
    ['red="1" green="1" blue="1" alpha="1" colorSpace="calibratedRGB"', '#ffffff'],
    [
      'red="0.9175" green="0.2003" blue="0.1386" alpha="1" colorSpace="custom" customColorSpace="displayP3"',
      '#ff0000',
    ],
    ['white="0.2" alpha="1" colorSpace="calibratedWhite"', '#333333'],
    ['cyan="1" magenta="0" yellow="0" black="0.2" alpha="1" colorSpace="custom"', '#00cccc'],
    ['systemColor="systemBlueColor"', '#007aff'],
    ['cocoaTouchSystemColor="darkTextColor"', '#000000'],
    ['systemColor="futureColor"', '#ff0000'],
    ['name="Cached"', '#ff0000'],
    ['name="constructor"', undefined],
  ])('%s', (color, expected) => {
    expect(fillOf(color)).toBe(expected);
  });

  test('only system colours follow the appearance', () => {
    expect(fillOf('systemColor="systemBackgroundColor"', 'dark')).toBe('#000000');
    expect(fillOf('white="1" alpha="1"', 'dark')).toBe('#ffffff');
  });

  test('a tint passes down to subviews', () => {
    const button = `<button id="b" buttonType="system">${FRAME}<state key="normal" title="Go"/></button>`;
    const drawing = drawViews(
      `<view id="v">${FRAME}<subviews>${button}</subviews><color key="tintColor" ${RED}/></view>`,
    );
    expect(textsIn(boxOf(drawing, 'b'))[0]?.runs[0]?.color).toBe('#ff0000');
  });
});

test('alpha, clipping and layer attributes reach the box', () => {
  const number = (keyPath: string, value: number) =>
    `<userDefinedRuntimeAttribute type="number" keyPath="${keyPath}"><integer key="value" value="${value}"/></userDefinedRuntimeAttribute>`;
  const drawing =
    drawViews(`<view id="v" alpha="0.5" clipsSubviews="YES">${FRAME}<userDefinedRuntimeAttributes>
    ${number('layer.cornerRadius', 8)}${number('borderWidth', 2)}
    <userDefinedRuntimeAttribute type="color" keyPath="borderColor"><color key="value" ${RED}/></userDefinedRuntimeAttribute>
  </userDefinedRuntimeAttributes></view>`);
  expect(boxOf(drawing, 'v')).toMatchObject({
    opacity: 0.5,
    clips: true,
    radius: 8,
    border: { width: 2, color: '#ff0000' },
  });
});

describe('images', () => {
  const image = (name: string, rendering?: 'template') => ({
    name,
    idiom: 'universal',
    value: { url: `data:${name}`, width: 40, height: 40, rendering },
  });
  const assets = assetsFrom({ images: [image('Photo'), image('Mask', 'template')], colors: [] });
  const imageIn = (view: string) =>
    nodesIn(boxOf(drawViews(view, { assets }), 'v')).find(
      (node): node is ImageNode => node.kind === 'image',
    );

  test.each([
    ['scaleToFill', [0, 0, 200, 100]],
    ['scaleAspectFit', [50, 0, 100, 100]],
    ['scaleAspectFill', [0, -50, 200, 200]],
    ['center', [80, 30, 40, 40]],
    ['bottomRight', [160, 60, 40, 40]],
    ['TopLeft', [0, 0, 40, 40]],
  ])('%s', (mode, [x, y, width, height]) => {
    const view = `<imageView id="v" image="Photo" contentMode="${mode}">${FRAME}</imageView>`;
    expect(imageIn(view)?.frame).toEqual({ x, y, width, height });
  });

  test('templates are tinted everywhere, and plain images in system buttons only', () => {
    const button = (type: string) =>
      `<button id="v" ${type}>${FRAME}<state key="normal" image="Photo"/></button>`;
    expect(imageIn(`<imageView id="v" image="Mask">${FRAME}</imageView>`)?.tint).toBe('#007aff');
    expect(imageIn(`<imageView id="v" image="Photo">${FRAME}</imageView>`)?.tint).toBeUndefined();
    expect(imageIn(button('buttonType="system"'))?.tint).toBe('#007aff');
    expect(imageIn(button(''))?.tint).toBeUndefined();
  });

  test('a missing one is a placeholder of its cached size, with its name', () => {
    const view = `<imageView id="v" image="Logo" contentMode="center">${FRAME}</imageView>`;
    const [placeholder] = boxOf(
      drawViews(view, {}, '<image name="Logo" width="80" height="30"/>'),
      'v',
    ).children;
    expect(placeholder).toMatchObject({ frame: { width: 80, height: 30 } });
    expect(shownIn(placeholder!)).toEqual(['Logo']);
  });
});

describe('text that would vanish', () => {
  const WHITE_LABEL = `<label id="l" text="Hello">${FRAME}<color key="textColor" white="1" alpha="1"/></label>`;
  const colorOfLabel = (behind: string) =>
    textsIn(boxOf(drawViews(behind + WHITE_LABEL), 'l'))[0]?.runs[0]?.color;
  const plain = (white: number) =>
    `<view id="v">${FRAME}<color key="backgroundColor" white="${white}" alpha="1"/></view>`;

  test('darkens the missing image behind it', () => {
    const drawing = drawViews(`<imageView id="v" image="Hero">${FRAME}</imageView>${WHITE_LABEL}`);
    expect(boxOf(drawing, 'v').children[0]).toMatchObject({ fill: '#8a8f99' });
  });

  test("turns grey on the file's own colour, and is left alone where it shows", () => {
    expect([colorOfLabel(plain(1)), colorOfLabel(plain(0))]).toEqual(['#8a8f99', '#ffffff']);
  });

  test('is left to vanish when only the dark appearance hides it', () => {
    const drawing = drawViews(`${plain(1)}<label id="l" text="Hello">${FRAME}</label>`, {
      appearance: 'dark',
    });
    expect(textsIn(boxOf(drawing, 'l'))[0]?.runs[0]?.color).toBe('#ffffff');
  });
});

test.each([
  ['an empty custom view', `<view id="v" customClass="ChartView">${FRAME}</view>`, ['ChartView']],
  ['an unknown kind', `<holoView id="v">${FRAME}</holoView>`, ['Holo View']],
  ['a hidden label', `<label id="v" hidden="YES" text="Secret">${FRAME}</label>`, []],
  ['an empty field', `<textField id="v" placeholder="Name">${FRAME}</textField>`, ['Name']],
  [
    'a secure field',
    `<textField id="v" text="abc">${FRAME}<textInputTraits key="textInputTraits" secureTextEntry="YES"/></textField>`,
    ['•••'],
  ],
  [
    'a configured button',
    `<button id="v" buttonType="system">${FRAME}<state key="normal" title="Button"/><buttonConfiguration key="configuration" style="filled" title="Pay" subtitle="Now"/></button>`,
    ['Pay', 'Now'],
  ],
  [
    'a compact date picker',
    `<datePicker id="v" datePickerMode="date">${frame(0, 0, 200, 34)}<date key="date" timeIntervalSinceReferenceDate="86400"/></datePicker>`,
    ['Jan 2, 2001'],
  ],
])('%s shows the right words', (_name, view, words) => {
  expect(shownIn(boxOf(drawViews(view), 'v'))).toEqual(words);
});

test('given values replace the stored ones', () => {
  const views = `<switch id="s" on="YES">${FRAME}</switch><textField id="f" text="Old">${FRAME}</textField>
    <segmentedControl id="g" selectedSegmentIndex="0">${FRAME}<segments><segment title="A"/><segment title="B"/></segments></segmentedControl>`;
  const values = new Map(Object.entries({ s: false, f: 'New', g: 1 }));
  const drawing = drawViews(views, { content: { values } });
  expect(boxOf(drawing, 's').value).toBe(false);
  expect(shownIn(boxOf(drawing, 'f'))).toEqual(['New']);
  expect(
    boxesOf(drawing)
      .filter((box) => box.role === 'segment')
      .map((box) => box.value),
  ).toEqual([false, true]);
});
