import { expect, test } from 'vitest';
import { DEFAULT_CONFIG, readConfig, type Config } from './config';

const settingOf = (config: Config, path: string, id: string) =>
  config.settingsFor(path).rules.find(({ rule }) => rule.id === id);

test('correctness rules are on, and policy rules off', () => {
  expect(settingOf(DEFAULT_CONFIG, 'Main.storyboard', 'duplicate-id')).toBeDefined();
  expect(settingOf(DEFAULT_CONFIG, 'Main.storyboard', 'naming')).toBeUndefined();
});

test('later overrides win, and a level alone keeps the options', () => {
  const config = readConfig({
    rules: { 'scene-count': { max: 3 } },
    overrides: [
      { paths: ['Legacy'], rules: { 'scene-count': 'off' } },
      { paths: ['**/Pay*.storyboard'], rules: { 'scene-count': 'error' } },
    ],
  });
  expect(settingOf(config, 'Main.storyboard', 'scene-count')).toMatchObject({
    severity: undefined,
    options: { max: 3 },
  });
  expect(settingOf(config, 'Legacy/Base.lproj/Main.storyboard', 'scene-count')).toBeUndefined();
  expect(settingOf(config, 'Legacy/Pay.storyboard', 'scene-count')).toMatchObject({
    severity: 'error',
    options: { max: 3 },
  });
});

test("globs start at the config file's folder", () => {
  const config = readConfig({ exclude: ['./App (old)/Vendor/'] }, 'App (old)');
  expect(['Vendor/Kit.storyboard', 'Vendors.storyboard'].map(config.excludes)).toEqual([
    true,
    false,
  ]);
});

test.each([
  [{ rules: { typo: 'off' } }, 'There is no rule "typo"'],
  [{ rules: { constructor: 'off' } }, 'There is no rule "constructor"'],
  [{ ignore: [{ objectId: 'a', rule: 'typo' }] }, 'There is no rule "typo"'],
  [{ rule: {} }, 'Unrecognized key: "rule"'],
  [{ rules: { naming: 'loud' } }, 'At rules > naming'],
  [
    { rules: { naming: { class: '(' } } },
    'At rules > naming > class: This is not a regular expression',
  ],
  [
    { overrides: [{ paths: ['A'], rules: { 'scene-count': { max: '3' } } }] },
    'At overrides > 0 > rules > scene-count > max',
  ],
  [{ version: 2 }, 'At version'],
  [[], 'At the top level'],
])('%j is refused', (json, message) => {
  expect(() => readConfig(json)).toThrow(message);
});
