import { describe, expect, it } from 'vitest';
import { controller } from '../../lint/testing/markup';
import { idOf } from '../../storyboard/locate';
import { scenesOf } from '../../storyboard/scene';
import { isUIKit, type Storyboard } from '../../storyboard/storyboard';
import { rectValue } from '../../storyboard/values';
import { hasShared } from '../../testing/shared';
import { corpusStoryboards, storyboardOf, textOf } from '../../testing/storyboards';
import { duplicate } from '../clipboard/paste';
import { deleteObjects } from '../delete-objects';
import { moveObject } from '../move-object';
import { elementOf, set } from '../testing/sample';

const rect = (x: number, y: number, width: number, height: number) =>
  `<rect key="frame" x="${x}" y="${y}" width="${width}" height="${height}"/>`;
const frameOf = (storyboard: Storyboard, id: string) =>
  Object.values(rectValue(elementOf(storyboard, id), 'frame')!);

/** A cell with a box that its mask stretches. */
const cell = (id: string, y: number) =>
  `<tableViewCell id="${id}">${rect(0, y, 390, 44)}<tableViewCellContentView key="contentView" id="${id}-content">${rect(0, 0, 390, 44)}<subviews><view id="${id}-box">${rect(10, 10, 370, 24)}<autoresizingMask key="autoresizingMask" widthSizable="YES" heightSizable="YES"/></view></subviews></tableViewCellContentView></tableViewCell>`;
const section = (id: string, ...cells: string[]) =>
  `<tableViewSection id="${id}"><cells>${cells.join('')}</cells></tableViewSection>`;

/** The cells are as wide as the table, as if it had just been made inset, and the gaps are not ours. */
const table = (style: string) =>
  storyboardOf([
    controller(
      'list',
      `<tableView key="view" dataMode="static" style="${style}" rowHeight="44" id="table">${rect(0, 0, 390, 844)}<sections>${section('top', cell('a', 21), cell('b', 65))}${section('bottom', cell('c', 150))}</sections></tableView>`,
      '',
      'tableViewController',
    ),
  ]);

describe('the frames of a table', () => {
  const inset = table('insetGrouped');
  const framesOf = (storyboard: Storyboard, ...ids: string[]) =>
    ids.map((id) => frameOf(storyboard, id).join(' '));

  it('only move down below a copy, which is as wide as its original', () => {
    const { storyboard, ids } = duplicate(inset, ['a']);
    expect(framesOf(storyboard, 'a', ids[0]!, 'b', 'c', 'b-content')).toEqual([
      '0 21 390 44',
      '0 65 390 44',
      '0 109 390 44',
      '0 194 390 44',
      '0 0 390 44',
    ]);
  });

  it('keep the gap above a section when its first row goes or moves', () => {
    expect(framesOf(deleteObjects(inset, ['a']), 'b', 'c')).toEqual([
      '0 21 390 44',
      '0 106 390 44',
    ]);
    expect(framesOf(moveObject(inset, 'b', { near: 'top', index: 0 }), 'b', 'a', 'c')).toEqual([
      '0 21 390 44',
      '0 65 390 44',
      '0 150 390 44',
    ]);
  });

  it('take their contents along when they change size', () => {
    const taller = set(inset, 'a', 'rowHeight', '60');
    expect(framesOf(taller, 'a', 'a-box', 'b', 'b-box')).toEqual([
      '0 21 390 60',
      '10 10 370 40',
      '0 81 390 44',
      '10 10 370 24',
    ]);
    const narrower = set(table('grouped'), 'table', 'style', 'insetGrouped');
    const [x, , width] = frameOf(narrower, 'c');
    expect(x).toBeGreaterThan(0);
    expect([width, frameOf(narrower, 'c-box')[2]]).toEqual([390 - 2 * x!, 370 - 2 * x!]);
  });

  it.skipIf(!hasShared)('are as they were in real files, once a copy is deleted again', () => {
    const rects = (storyboard: Storyboard) =>
      [...textOf(storyboard).matchAll(/<rect [^>]*>/g)].map(([text]) =>
        text.replace(/[\d.]+(e-\d+)?/g, (number) => Number(number).toFixed(2)),
      );
    let count = 0;
    for (const { name, storyboard } of corpusStoryboards()) {
      const first = scenesOf(storyboard)
        .flatMap(({ objects }) => [...objects.values()])
        .find(({ element }) => element.tag === 'tableViewCell' && rectValue(element, 'frame'));
      if (!first || !isUIKit(storyboard)) continue;
      const copied = duplicate(storyboard, [idOf(first)]);
      expect(rects(deleteObjects(copied.storyboard, copied.ids)), name).toEqual(rects(storyboard));
      count++;
    }
    expect(count).toBeGreaterThan(50);
  });
});

it('a stack keeps the sizes that Xcode measured for the text that did not move', () => {
  const label = (id: string, y: number) =>
    `<label text="Tea" translatesAutoresizingMaskIntoConstraints="NO" id="${id}">${rect(0, y, 27.25, 100)}</label>`;
  const stack = `<stackView axis="vertical" alignment="top" distribution="fillEqually" id="stack">${rect(0, 0, 200, 200)}<subviews>${label('a', 0)}${label('b', 100)}</subviews></stackView>`;
  const storyboard = storyboardOf([
    controller(
      'home',
      `<view key="view" id="view">${rect(0, 0, 390, 844)}<subviews>${stack}</subviews></view>`,
    ),
  ]);
  const swapped = moveObject(storyboard, 'b', { near: 'stack', index: 0 });
  expect([frameOf(swapped, 'b'), frameOf(swapped, 'a')]).toEqual([
    [0, 0, 27.25, 100],
    [0, 100, 27.25, 100],
  ]);
});
