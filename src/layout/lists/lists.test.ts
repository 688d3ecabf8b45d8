import { describe, expect, it } from 'vitest';
import { layoutScene } from '../layout-scene';
import { constraints, file, framesOf, sceneAt, subviews, view } from '../testing/scenes';

const PHONE = { device: 'retina4_7' };
const listScene = (list: string) =>
  file(
    [`<viewController id="owner" sceneMemberID="viewController">${list}</viewController>`],
    PHONE,
  );

describe('tables without frames', () => {
  const builtIn = (id: string, style: string) => `
    <tableViewCell textLabel="${id}-title" detailTextLabel="${id}-detail" style="IBUITableViewCellStyle${style}" id="${id}">
      <tableViewCellContentView key="contentView" id="${id}-content">
        ${subviews(`<label text="Title" id="${id}-title"/>`, `<label text="Detail" id="${id}-detail"/>`)}
      </tableViewCellContentView>
    </tableViewCell>`;

  it('stack inset sections and place built-in labels at the margins', () => {
    const frames = framesOf(
      listScene(`<tableView key="view" style="insetGrouped" rowHeight="44" id="table"><sections>
        <tableViewSection id="first"><cells>${builtIn('a', 'Value1')}</cells></tableViewSection>
        <tableViewSection id="second"><cells>${builtIn('b', 'Subtitle')}</cells></tableViewSection>
      </sections></tableView>`),
    );
    expect([frames.a, frames.b]).toEqual([
      [16, 18, 343, 44],
      [16, 98, 343, 44],
    ]);
    expect(frames['a-title']![0]).toBe(16);
    expect(frames['a-detail']![0]! + frames['a-detail']![2]!).toBe(327);
    expect(frames['b-detail']![1]).toBe(frames['b-title']![1]! + frames['b-title']![3]!);
  });

  it('repeat a prototype for sample rows, each as high as its text', () => {
    const rules = constraints(
      'text.top = content.top +20',
      'content.bottom = text.bottom +20',
      'text.width = 300',
    );
    const storyboard =
      listScene(`<tableView key="view" style="plain" rowHeight="-1" id="table"><prototypes>
      <tableViewCell id="cell"><tableViewCellContentView key="contentView" id="content">
        ${subviews(view('label', 'text', 'text="Note" numberOfLines="0"'))}${rules}
      </tableViewCellContentView></tableViewCell></prototypes></tableView>`);
    const rows = new Map([['table', [{}, { texts: new Map([['text', 'One\nTwo']]) }]]]);
    expect(layoutScene(storyboard, sceneAt(storyboard), { rows }).root!.children).toMatchObject([
      { row: 0, frame: { y: 0, height: 60.5 } },
      { row: 1, frame: { y: 60.5, height: 81 }, children: [{ children: [{ text: 'One\nTwo' }] }] },
    ]);
  });
});

describe('flow layouts', () => {
  it('justify full lines and wrap the rest', () => {
    const storyboard = listScene(`<collectionView key="view" id="grid">
      <collectionViewFlowLayout key="collectionViewLayout" minimumLineSpacing="8" minimumInteritemSpacing="10">
        <size key="itemSize" width="100" height="60"/><inset key="sectionInset" minX="10" minY="5" maxX="15" maxY="0"/>
      </collectionViewFlowLayout><cells><collectionViewCell id="cell"/></cells></collectionView>`);
    const rows = new Map([['grid', [{}, {}, {}, {}]]]);
    const { children } = layoutScene(storyboard, sceneAt(storyboard), { rows }).root!;
    expect(children.map(({ frame }) => [frame.x, frame.y])).toEqual([
      [10, 5],
      [135, 5],
      [260, 5],
      [10, 73],
    ]);
  });
});
