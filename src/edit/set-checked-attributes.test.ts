import { describe, expect, it } from 'vitest';
import { hasShared } from '../testing/shared';
import { corpusStoryboards, storyboardOf } from '../testing/storyboards';
import { attributeEntries, walk } from '../xml/tree';
import { checkAttributeValue } from './properties/attribute-checks';
import { setAttribute } from './set-attribute';
import { setCheckedAttributes, type AttributeChange } from './set-checked-attributes';
import { elementOf } from './testing/sample';

const FILE = storyboardOf(
  [
    `<viewController storyboardIdentifier="Home" id="home">
      <view key="view" id="root"><subviews>
        <label text="Hi" id="label"/>
        <collectionView id="grid">
          <collectionReusableView key="sectionHeaderView" reuseIdentifier="Top" id="header"/>
          <collectionReusableView key="sectionFooterView" reuseIdentifier="End" id="footer"/>
        </collectionView>
      </subviews></view>
      <connections>
        <outlet property="label" destination="label" id="outlet"/>
        <segue destination="next" kind="show" id="go"/>
        <segue destination="exit" kind="unwind" id="back"/>
        <segue destination="lost" kind="show" id="broken"/>
      </connections>
    </viewController><exit id="exit"/>`,
    '<viewController id="next"><view key="view" id="far"/></viewController><panGestureRecognizer id="pan"/>',
  ],
  'initialViewController="home"',
);

function set(id: string, ...assignments: string[]) {
  const changes = assignments.map((text): AttributeChange => {
    const [name, value = null] = text.split('=');
    return [name!, value];
  });
  return setCheckedAttributes(FILE, id, changes);
}

describe('setCheckedAttributes', () => {
  it.each([
    ['go', 'id=label', 'The id "label" is already in use, by the <label> "label".'],
    ['go', 'id=scene-1', 'already in use, by the <scene> "scene-1"'],
    ['scene-0', 'sceneID=scene-1', 'already in use'],
    ['go', 'id', 'cannot do without an id'],
    ['next', 'id=other', 'The destination of the <segue> "go" is "next", and would lead nowhere'],
    ['home', 'id=other', 'The initialViewController of the <document>'],
    ['go', 'destination=nobody', 'no object with that id'],
    ['go', 'destination=scene-1', 'no object with that id'],
    ['go', 'destination=', 'no object with that id'],
    ['go', 'destination', 'cannot do without a destination'],
    ['go', 'destination=far', 'not a <view>'],
    ['back', 'destination=home', 'the exit of its scene'],
    ['outlet', 'destination=far', 'in another scene'],
    ['next', 'storyboardIdentifier=Home', 'already in use, by the <viewController> "home"'],
    ['footer', 'reuseIdentifier=Top', 'already in use'],
    ['go', 'identifer=x', 'Did you mean "identifier"?'],
    ['go', 'identifer', 'Did you mean "identifier"?'],
    ['home', 'titel=x', 'Did you mean "title"?'],
    ['label', 'customclass=X', 'Did you mean "customClass"?'],
    ['grid', 'hiden=YES', 'Did you mean "hidden"?'],
    ['home', 'storyboardID=X', 'Did you mean "storyboardIdentifier"?'],
    ['footer', 'reuseId=X', 'Did you mean "reuseIdentifier"?'],
    ['home', 'class=X', 'Did you mean "customClass"?'],
    ['go', 'kind', 'cannot do without a kind'],
    ['go', 'kind=shwo', 'Did you mean "show"?'],
    ['label', 'textAlignment=centre', 'Did you mean "center"?'],
    ['label', 'hidden=maybe', 'must be YES or NO'],
    ['label', 'alpha=half', 'must be a number'],
    ['home', 'customClass=my class!', 'cannot be the name of a class'],
  ])('refuses, on %s, %s', (id, assignment, message) => {
    expect(() => set(id, assignment)).toThrow(message);
  });

  it.each([
    ['label', 'somethingNew', 'x'],
    ['label', 'hidden', 'true'],
    ['label', 'contentMode', 'bottomRight'],
    ['pan', 'maximumNumberOfTouches', '2'],
    ['broken', 'identifier', 'stillBroken'],
    ['broken', 'destination', 'next'],
  ])('sets, on %s, %s', (id, name, value) => {
    expect(elementOf(set(id, `${name}=${value}`), id).attributes[name]).toBe(value);
  });

  it('changes an id together with other attributes', () => {
    expect(elementOf(set('go', 'id=onward', 'identifier=x'), 'onward').attributes.identifier).toBe(
      'x',
    );
  });

  it('leaves setAttribute free to pass through a broken state', () => {
    const changed = setAttribute(FILE, 'go', 'destination', 'comingSoon');
    expect(elementOf(changed, 'go').attributes.destination).toBe('comingSoon');
  });

  it.skipIf(!hasShared)('accepts every value of the real files', () => {
    let checked = 0;
    for (const { storyboard } of corpusStoryboards()) {
      walk(storyboard.root, (element) => {
        for (const [name, value] of element.attributes.id ? attributeEntries(element) : []) {
          checkAttributeValue(storyboard, element, name, value);
          checked++;
        }
      });
    }
    expect(checked).toBeGreaterThan(10_000);
  });
});
