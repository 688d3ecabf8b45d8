import fc from 'fast-check';
import { expect, test } from 'vitest';
import { connections, documentOf, reference, segue } from '../lint/testing/markup';
import { withNotes, withStoryboard, type Project } from '../project/project';
import { indexOf } from '../source/testing/sources';
import { parseStoryboard } from '../storyboard/parse';
import { describeGap } from './describe';
import { makeService } from './edits/make-service';
import { renameValue } from './edits/rename-value';
import { addValue, removeValue, setPass } from './edits/update';
import { describePath, gapAt } from './gaps';
import { dataGraphOf, dataOf, linkOf } from './graph';
import { allReturnsOf } from './returns';
import { suggestNeeds } from './suggest';
import { OWNS, USER, USES } from './testing/lint-case';
import {
  MAIN,
  nodeOf,
  projectWith,
  sampleProject,
  scene,
  sceneWith,
  slotOf,
} from './testing/projects';
import { traceService, traceValue, type Trace } from './trace';
import { isTypeName } from './types';
import { allWiresOf } from './wiring';

const MAYBE = { needs: [{ ...USER, optional: true }] };
const gapsOf = (project: Project) =>
  allWiresOf(dataGraphOf(project)).flatMap((wire) => gapAt(wire) ?? []);
const stopsOf = ({ stops }: Trace) =>
  stops.map(({ slot, role }) => `${slot.node.name} ${role} ${slot.name}`).toSorted();

test('the gaps are those that walking every path finds', () => {
  const ROLES = { none: {}, owns: OWNS, maybe: MAYBE, uses: USES };
  const node = fc.record({
    role: fc.constantFrom('none', 'owns', 'maybe', 'maybe', 'uses'),
    next: fc.uniqueArray(fc.nat(5), { maxLength: 3 }),
  });
  fc.assert(
    fc.property(fc.array(node, { minLength: 6, maxLength: 6 }), (nodes) => {
      const expected = new Set<string>();
      const walk = (at: number, holds: boolean, depth: number) => {
        for (const to of depth < 7 ? nodes[at]!.next : []) {
          const { role } = nodes[to]!;
          if (role === 'uses' && !holds) expected.add(`n${at}-n${to}`);
          if (role === 'maybe') walk(to, holds, depth + 1);
        }
      };
      nodes.forEach(({ role }, at) => walk(at, role !== 'none', 0));
      const project = projectWith(
        nodes.map(({ next }, at) => scene(`n${at}`, ...next.map((to) => `n${to}`))),
        { scenes: Object.fromEntries(nodes.map(({ role }, at) => [`n${at}`, ROLES[role]])) },
      );
      expect(new Set(gapsOf(project).map(({ wire }) => wire.link?.segue.id))).toEqual(expected);
    }),
    { seed: 9, numRuns: 150 },
  );
});

test('2^100 paths are one finding, shown by its end', () => {
  const ids = Array.from({ length: 100 }, (_, at) => at);
  const scenes = ids.flatMap((at) => [
    scene(`j${at}`, `l${at}`, `r${at}`),
    scene(`l${at}`, `j${at + 1}`),
    scene(`r${at}`, `j${at + 1}`),
  ]);
  const optional = ids.flatMap((at) => [`j${at + 1}`, `l${at}`, `r${at}`]).map((id) => [id, MAYBE]);
  const project = projectWith([...scenes, scene('j100', 'end'), scene('end')], {
    scenes: { ...Object.fromEntries(optional), end: USES },
  });
  expect(gapsOf(project).map(describePath)).toEqual([
    expect.stringMatching(/^… → .* → L99 → J100 → End$/),
  ]);
});

test('a value passes into another storyboard', () => {
  const main = projectWith([scene('a', 'ref'), reference('ref', 'storyboardName="Other"')], {
    scenes: { a: OWNS },
  });
  const other = parseStoryboard(documentOf([scene('b')], 'initialViewController="b"'));
  const project = withNotes(withStoryboard(main, 'Other.storyboard', other), 'Other.storyboard', {
    version: 1,
    data: { scenes: { b: USES } },
  });
  expect(stopsOf(traceValue(slotOf(project, 'a', 'user')))).toEqual([
    'A owns user',
    'B needs user',
  ]);
  expect(gapsOf(project)).toEqual([]);
});

test('a scene that embeds itself, and ids such as __proto__, are no trouble', () => {
  const project = projectWith([
    scene('constructor', '__proto__'),
    sceneWith('__proto__', connections(segue('e', 'embed', '__proto__'))),
  ]);
  const needing = addValue(project, nodeOf(project, '__proto__'), 'needs', USER);
  expect(gapsOf(needing).map(({ wire }) => wire.link?.segue.id)).toEqual(['constructor-__proto__']);
  expect(removeValue(needing, slotOf(needing, '__proto__', 'user')).notes.get(MAIN)).toEqual({
    version: 1,
  });
});

test('removing one link of the second sample gives its broken path', () => {
  const project = sampleProject('roastery');
  const broken = setPass(project, linkOf(nodeOf(project, 'Ctl-Ac-Pro'), 'Seg-Sh-Det')!, 'user', {
    from: 'nothing',
  });
  expect(gapsOf(broken).map(describeGap)).toEqual([
    'Details needs "user" (UserService), but Profile does not pass it. Path: Tab Bar Controller → Account → Settings → Profile → Details.',
  ]);
  expect(stopsOf(traceService(dataGraphOf(broken), 'user'))).toEqual([
    'Checkout needs user',
    'Details lacks user',
  ]);
});

test('a trace runs from the owner, whichever holder is chosen', () => {
  const trace = traceValue(slotOf(sampleProject('trails'), 'Ctl-Cn-Con', 'hike'));
  expect(stopsOf(trace)).toEqual(['Conditions needs hike', 'Hike needs hike', 'Hikes owns hikes']);
  expect(trace.wires.map(({ link }) => link?.segue.identifier).toSorted()).toEqual([
    'showConditions',
    'showHike',
  ]);
  expect(trace.returns.map(({ unwind }) => unwind.segue.identifier)).toEqual(['saveHike']);
});

test.each([
  ['Ctl-Hk-Det', 'hike'],
  ['Ctl-Nw-Frm', 'hike'],
  ['Ctl-Hk-Lst', 'hikes'],
  ['Ctl-Pr-Pro', 'goal'],
])('renaming the value of %s keeps everything connected', (id, name) => {
  const project = sampleProject('trails');
  const renamed = renameValue(project, slotOf(project, id, name), 'other');
  const graph = dataGraphOf(renamed);
  expect([...allWiresOf(graph), ...allReturnsOf(graph)].map(({ fault }) => fault)).toEqual(
    Array(10).fill(undefined),
  );
  expect(nodeOf(renamed, id).bindings[0]?.ref).toMatch(/^other/);
  expect(() => renameValue(project, slotOf(project, id, name), 'no good')).toThrow('only letters');
});

test('plain data becomes a service with a protocol around it', () => {
  const project = sampleProject('trails');
  const shared = makeService(project, slotOf(project, 'Ctl-Gl-Gol', 'goal'));
  const { services, scenes, passes } = dataOf(shared, MAIN);
  expect(services).toEqual([
    {
      name: 'goalService',
      type: 'GoalService',
      fields: [{ name: 'goal', type: 'String', initial: '500' }],
    },
  ]);
  expect(scenes?.['Ctl-Pr-Pro']).toMatchObject({
    needs: [{ name: 'goalService' }],
    bindings: [{ ref: 'goalService.goal' }],
  });
  expect(passes?.['Seg-Un-Gol']?.[0]?.to).toBe('goalService.goal');
  expect(gapsOf(shared)).toEqual([]);
});

test('needs are suggested from initialisers and implicitly unwrapped properties', async () => {
  const source = await indexOf({
    'A.swift': `class A: UIViewController {
      @IBOutlet var label: UILabel!
      var store: Store<State>!
      var user: User!
      var count: Int! = 0
      var note: String?
      init?(coder: NSCoder, trip: Trip, title text: String?) { super.init(coder: coder) }
    }`,
  });
  expect(
    suggestNeeds(nodeOf(projectWith([scene('a')], { scenes: { a: OWNS } }), 'a'), source),
  ).toEqual([
    { name: 'trip', type: 'Trip', usedInCode: true },
    { name: 'text', type: 'String', optional: true, usedInCode: true },
    { name: 'store', type: 'Store<State>', usedInCode: true },
  ]);
});

test('type names', () => {
  const valid = [
    'Int',
    '[String: [Hike]]',
    'Store<A, B>',
    'Kit.User?',
    '(Int) -> Void',
    'any A & B',
  ];
  expect(valid.filter((type) => !isTypeName(type))).toEqual([]);
  expect(['', '[Int', 'A B', 'A; b()', '"', '1'].filter(isTypeName)).toEqual([]);
});
