import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { renderScene } from '../draw/render-scene';
import { UIKIT_COLOR_NAMES } from '../project/assets/system-colors';
import { propertiesOf } from '../storyboard/catalog';
import type { Storyboard } from '../storyboard/storyboard';
import { keyed, rectValue } from '../storyboard/values';
import { storyboardOf, textOf } from '../testing/storyboards';
import { findAll } from '../xml/tree';
import { readClipping, writeClipping } from './clipboard/clipping';
import { copy } from './clipboard/copy';
import { paste } from './clipboard/paste';
import { insertObject } from './insert-object';
import { LIBRARY } from './library/items';
import { setCustomClass, setCustomModule, setRawAttribute } from './properties/identity';
import { setRuntimeAttribute } from './properties/runtime-attributes';
import { plainGrayName, setColor, type ColorChoice } from './properties/set-color';
import { fontChoice } from './properties/set-font';
import { setImage } from './properties/set-image';
import { addScene } from './scenes/add-scene';
import { setCheckedAttributes } from './set-checked-attributes';
import { elementOf, idsInList, propertyOf, set, SHOP, xmlOf } from './testing/sample';

// The expected forms are those of files that Xcode saved, and of recorded runs of its ibtool.

const OLD = 'toolsVersion="9531" useAutolayout="YES"';
const NEW = 'toolsVersion="23504" useAutolayout="YES" colorMatched="YES"';

function fileWith(subviews: string, header = NEW) {
  const frame = '<rect key="frame" x="0.0" y="0.0" width="375" height="667"/>';
  const view = `<view key="view" id="root">${frame}<subviews>${subviews}</subviews></view>`;
  return storyboardOf([`<viewController id="home">${view}</viewController>`], header);
}

describe('colours', () => {
  const BOX = '<view id="box"><rect key="frame" x="0" y="0" width="9" height="9"/></view>';
  const painted = (storyboard: Storyboard, choice: ColorChoice) =>
    setColor(storyboard, 'box', propertyOf(storyboard, 'box', 'backgroundColor'), choice);

  it.each([
    ['whiteColor', 'white="1" alpha="1"'],
    ['blackColor', 'white="0.0" alpha="1"'],
    ['clearColor', 'white="0.0" alpha="0.0"'],
    ['grayColor', 'white="0.5" alpha="1"'],
    ['darkGrayColor', 'white="0.3333333333" alpha="1"'],
    ['lightGrayColor', 'white="0.6666666667" alpha="1"'],
  ])('%s is written as a gray, and known again', (name, components) => {
    const [matched, old] = [NEW, OLD].map((header) =>
      painted(fileWith(BOX, header), { kind: 'system', name }),
    );
    expect(textOf(matched!)).toContain(
      `${components} colorSpace="custom" customColorSpace="genericGamma22GrayColorSpace"/>`,
    );
    expect(textOf(old!)).toContain(`${components} colorSpace="calibratedWhite"/>`);
    expect(textOf(matched!) + textOf(old!)).not.toContain('systemColor');
    expect(plainGrayName(keyed(elementOf(old!, 'box'), 'backgroundColor')!)).toBe(name);
  });

  it('are calibrated without colorMatched, and drawn as the app shows them', () => {
    const changed = painted(fileWith(BOX, OLD), { kind: 'custom', color: '#3366cc' });
    const calibrated = 'red="0.2" green="0.4" blue="0.8" alpha="1" colorSpace="calibratedRGB"/>';
    expect(textOf(changed)).toContain(calibrated);
    expect(textOf(changed)).not.toContain('colorMatched');
    expect(renderScene(changed, 'scene-0')).toContain('#3366cc');
    const attribute = { keyPath: 'ink', type: 'color', value: '#3366cc' };
    expect(textOf(setRuntimeAttribute(fileWith(BOX, OLD), 'box', 0, attribute))).toContain(
      calibrated,
    );
  });

  it.each<ColorChoice>([
    { kind: 'named', name: 'Brand' },
    { kind: 'system', name: 'labelColor' },
  ])('that go by name bring colorMatched, and the others keep their look: %j', (choice) => {
    const others = `<view id="a"><color key="tintColor" white="0.5" alpha="1" colorSpace="custom" customColorSpace="calibratedWhite"/></view>
      <view id="b"><color key="tintColor" red="0.2" green="0.4" blue="0.8" alpha="0.5" colorSpace="calibratedRGB"/></view>`;
    const changed = painted(fileWith(BOX + others, OLD), choice);
    const srgb = 'colorSpace="custom" customColorSpace="sRGB"/>';
    expect(changed.root.attributes.colorMatched).toBe('YES');
    expect(textOf(changed)).toContain('<capability name="documents saved in the Xcode 8 format"');
    expect(xmlOf(changed, 'a')).toContain(`red="0.5" green="0.5" blue="0.5" alpha="1" ${srgb}`);
    expect(xmlOf(changed, 'b')).toContain(`red="0.2" green="0.4" blue="0.8" alpha="0.5" ${srgb}`);
  });

  it('keep their look when pasted between files with and without colorMatched', () => {
    const pasted = (from: string, to: string) => {
      const source = painted(fileWith(BOX, from), { kind: 'custom', color: '#3366cc' });
      const clipping = readClipping(writeClipping(copy(source, ['box'])));
      return paste(fileWith('', to), clipping, { near: 'root' }).storyboard;
    };
    for (const file of [pasted(OLD, NEW), pasted(NEW, OLD)]) {
      expect(file.root.attributes.colorMatched).toBe('YES');
      expect(textOf(file)).toContain(
        'blue="0.8" alpha="1" colorSpace="custom" customColorSpace="sRGB"',
      );
    }
    expect(textOf(pasted(OLD, OLD))).not.toMatch(/colorMatched|sRGB/);
  });

  it('come along from a clipping of version 1', () => {
    const clipping = readClipping(readFileSync('src/edit/fixtures/clipping-v1.txt', 'utf8'));
    const { storyboard, ids } = paste(fileWith(''), clipping, { near: 'root' });
    expect(xmlOf(storyboard, ids[0]!)).toContain('<color key="tintColor" name="Brand"/>');
    expect(textOf(storyboard)).toContain('<namedColor name="Brand">');
  });

  it('never go by name in a file without colorMatched', () => {
    for (const name of UIKIT_COLOR_NAMES) {
      const text = textOf(painted(fileWith(BOX, OLD), { kind: 'system', name }));
      expect(text.includes('systemColor'), name).toBe(text.includes('colorMatched="YES"'));
    }
  });

  it.each([
    [OLD, /^calibrated/],
    ['toolsVersion="23504"', /^calibrated/],
    [NEW, /^(sRGB|genericGamma22GrayColorSpace|by name)$/],
  ])('of the library suit a file with %s', (header, spaces) => {
    const file = fileWith('', header);
    const colors = LIBRARY.filter(({ category }) => /Scenes|Views|Controls/.test(category))
      .map(({ id, form }) => (form ? insertObject(file, id, { near: 'root' }) : addScene(file, id)))
      .flatMap(({ storyboard }) => findAll(storyboard.root, ({ tag }) => tag === 'color'));
    expect(colors.length).toBeGreaterThan(10);
    for (const { attributes } of colors)
      expect(attributes.customColorSpace ?? attributes.colorSpace ?? 'by name').toMatch(spaces);
  });
});

describe('new lists and scroll views', () => {
  const frameOf = (storyboard: Storyboard, id: string) =>
    rectValue(elementOf(storyboard, id), 'frame');
  const unframed = ({ root }: Storyboard) =>
    findAll(root, (view) => /^(tableViewCell|label)/.test(view.tag) && !keyed(view, 'frame'));

  it('tables size their rows, and every row has its frames', () => {
    const { storyboard, id } = insertObject(fileWith(''), 'tableView', { near: 'root' });
    expect(xmlOf(storyboard, id)).toContain('rowHeight="-1" estimatedRowHeight="-1"');
    const second = insertObject(storyboard, 'tableViewCell', { near: id });
    const styled = set(second.storyboard, second.id, 'style', 'IBUITableViewCellStyleSubtitle');
    const [top, next] = idsInList(styled, id, 'prototypes').map((cell) => frameOf(styled, cell!)!);
    expect(top).toMatchObject({ x: 0, width: 375, height: 44 });
    expect(next).toMatchObject({ x: 0, y: top!.y + 44, width: 375 });
    expect(unframed(styled)).toEqual([]);
    expect(unframed(addScene(fileWith(''), 'navigationController').storyboard)).toEqual([]);
  });

  it('a row has a frame also as the first of its table, or among rows without', () => {
    for (const rows of ['', '<prototypes><tableViewCell id="old"/></prototypes>']) {
      const file = fileWith(
        `<tableView dataMode="prototypes" rowHeight="60" id="t"><rect key="frame" x="0" y="0" width="300" height="400"/>${rows}</tableView>`,
      );
      const { storyboard, id } = insertObject(file, 'tableViewCell', { near: 't' });
      expect(frameOf(storyboard, id)).toMatchObject({ width: 300, height: 60 });
      expect(unframed(storyboard)).toHaveLength(rows ? 1 : 0);
    }
  });

  it('an automatic height comes with its estimate', () => {
    const file = fileWith('<tableView rowHeight="44" id="t"/>');
    expect(xmlOf(set(file, 't', 'rowHeight', '-1'), 't')).toContain('estimatedRowHeight="-1"');
    expect(xmlOf(set(file, 't', 'rowHeight', '50'), 't')).not.toContain('estimated');
  });

  it('a header and a footer have reuse identifiers of their own', () => {
    const identifiers = (header: string, count: number) => {
      let file = fileWith(`<collectionView id="grid">${header}</collectionView>`);
      for (let added = 0; added < count; added++)
        file = insertObject(file, 'collectionReusableView', { near: 'grid' }).storyboard;
      return elementOf(file, 'grid').children.map(({ attributes }) => attributes.reuseIdentifier);
    };
    expect(identifiers('', 2)).toEqual(['Header', 'Footer']);
    expect(
      identifiers(
        '<collectionReusableView key="sectionHeaderView" reuseIdentifier="Footer" id="h"/>',
        1,
      ),
    ).toEqual(['Footer', 'Footer2']);
  });

  it('a scroll view has its content and frame guides', () => {
    const { storyboard, id } = insertObject(SHOP, 'scrollView', { near: 'shop' });
    expect(xmlOf(storyboard, id)).toContain(
      '<viewLayoutGuide key="contentLayoutGuide"/><viewLayoutGuide key="frameLayoutGuide"/>',
    );
  });
});

describe('pictures and symbols', () => {
  const FILE = fileWith('<imageView id="i"/>');
  const chosen = (...choices: [property: string, image: string | null][]) =>
    choices.reduce(
      (file, [name, image]) =>
        setImage(
          file,
          'i',
          propertyOf(file, 'i', name),
          image === null ? null : { name: image, isSymbol: image.includes('.') },
        ),
      FILE,
    );

  it('a picture is never under catalog="system"', () => {
    expect(xmlOf(chosen(['image', 'a.fill'], ['image', 'Photo']), 'i')).toBe(
      '<imageView image="Photo" id="i"/>',
    );
    const mixed = chosen(['image', 'a.fill'], ['highlightedImage', 'Photo']);
    expect(xmlOf(mixed, 'i')).toBe(
      '<imageView highlightedImage="Photo" id="i"><imageReference key="image" image="a.fill" catalog="system"/></imageView>',
    );
    expect(textOf(mixed)).toContain('<image name="Photo" width');
    expect(() =>
      setCheckedAttributes(mixed, 'i', [
        ['image', 'Photo'],
        ['catalog', 'system'],
      ]),
    ).toThrow('"Photo" is a picture');
  });

  it('a symbol always is', () => {
    expect(xmlOf(chosen(['image', 'Photo'], ['highlightedImage', 'b.fill']), 'i')).toContain(
      '<imageReference key="highlightedImage" image="b.fill" catalog="system"/>',
    );
    const left = chosen(['image', 'a.fill'], ['highlightedImage', 'b.fill'], ['image', null]);
    expect(xmlOf(left, 'i')).toBe('<imageView catalog="system" highlightedImage="b.fill" id="i"/>');
  });
});

describe('properties that depend on each other', () => {
  const names = (file: Storyboard, id: string) =>
    propertiesOf(elementOf(file, id)).map(({ name }) => name);

  it('a button that is only a picture has no title', () => {
    const file = fileWith('<button id="b"><state key="normal" title="Go"/></button>');
    expect(
      fontChoice(elementOf(file, 'b'), propertyOf(file, 'b', 'fontDescription')),
    ).toMatchObject({ size: 18 });
    const info = set(file, 'b', 'buttonType', 'infoLight');
    expect(xmlOf(info, 'b')).toBe('<button buttonType="infoLight" id="b"/>');
    expect(names(info, 'b')).not.toContain('title');
  });

  it('a label that does not shrink has no least size, and attributed text no font of its own', () => {
    const file = fileWith('<label usesAttributedText="YES" minimumScaleFactor="0.5" id="l"/>');
    expect(xmlOf(set(file, 'l', 'adjustsFontSizeToFit', 'NO'), 'l')).not.toContain('minimum');
    expect(names(file, 'l')).not.toContain('fontDescription');
  });

  it('pages that curl have a spine', () => {
    const { storyboard, id } = addScene(SHOP, 'pageViewController');
    expect(xmlOf(set(storyboard, id, 'transitionStyle', 'pageCurl'), id)).toContain(
      'spineLocation="min"',
    );
    expect(() => set(storyboard, id, 'pageSpacing', '1.5')).toThrow('whole number');
  });
});

describe('names', () => {
  const SWIFT = 'customModule="Shop" customModuleProvider="target"';
  const classed = (others: readonly string[], name: string, language?: 'swift' | 'objc') => {
    const views = others.map((attributes, index) => `<view id="v${index}" ${attributes}/>`);
    const file = fileWith(`${views.join('')}<view id="new"/>`);
    return xmlOf(setCustomClass(file, 'new', name, language), 'new').slice(
      '<view id="new" '.length,
      -2,
    );
  };

  it('lose the spaces around them, which other text keeps', () => {
    const file = fileWith('<tableViewCell id="c"/><label id="l"/>');
    expect(xmlOf(set(file, 'c', 'reuseIdentifier', ' Row '), 'c')).toContain('"Row"');
    expect(xmlOf(setRawAttribute(file, 'c', 'restorationIdentifier', 'a b\u00a0'), 'c')).toContain(
      '"a b"',
    );
    expect(xmlOf(set(file, 'l', 'text', 'Name: '), 'l')).toContain('"Name: "');
  });

  it('of classes, modules and selectors are ones that code can have', () => {
    for (const name of ['my class!', '2Fast', 'List<Int>'])
      expect(() => classed([], name)).toThrow('cannot be the name of a class');
    expect(classed([], ' 知乎_View2 ')).toBe('customClass="知乎_View2"');
    expect(() => setCustomModule(SHOP, 'shop', 'My App')).toThrow('name of a module');
    expect(() => setRawAttribute(SHOP, 'shop', 'unwindAction', 'go!:')).toThrow('a selector');
  });

  it("of classes get the module of the file's others", () => {
    const swift = [`customClass="A" ${SWIFT}`, 'customClass="Chart" customModule="Charts"'];
    const objc = ['customClass="B"', 'customClass="C"', 'customClass="D"'];
    expect(classed(swift, 'New')).toBe(`customClass="New" ${SWIFT}`);
    expect(classed(swift, 'Chart')).toBe('customClass="Chart" customModule="Charts"');
    expect(classed(['customClass="A" customModule="Kit"'], 'New')).toBe(
      'customClass="New" customModule="Kit"',
    );
    expect(classed(swift, 'UIControl')).toBe('customClass="UIControl"');
    expect(classed(swift, 'New', 'objc')).toBe('customClass="New"');
    expect(classed([...swift, ...objc], 'New')).toBe('customClass="New"');
    expect(classed([...swift, ...objc], 'New', 'swift')).toBe(`customClass="New" ${SWIFT}`);
  });
});
