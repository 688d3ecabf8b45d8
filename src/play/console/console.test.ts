import { describe, expect, test } from 'vitest';
import { withStoryboard } from '../../project/project';
import { play } from '../testing/notation';
import { button, navigation, projectWith, scene, storyboardWith, tabs } from '../testing/scenes';

const project = withStoryboard(
  projectWith([
    navigation('N', 'A'),
    scene('A', button('show', 'B') + button('presentation', 'N2')),
    scene('B'),
    scene('C'),
    navigation('N2', 'C'),
    tabs('T', 'B'),
  ]),
  'Other.storyboard',
  storyboardWith([scene('X')]),
);
const run = (...lines: string[]) =>
  play(
    project,
    lines.map((call) => ({ call })),
  );
const KEEP_B = 'let b = storyboard.instantiateViewController(withIdentifier: "B")';

describe("UIKit's calls", () => {
  test.each([
    [['performSegue(withIdentifier: "segueB", sender: self)'], 'N[A,B]'],
    [[KEEP_B, 'navigationController?.pushViewController(b, animated: true)'], 'N[A,B]'],
    [['push("B")', 'push("C")', 'popViewController(animated: true)'], 'N[A,B]'],
    [['push("B")', 'push("C")', 'popToRootViewController()'], 'N[A]'],
    [['present(instantiateInitialViewController(), animated: true, completion: nil)'], 'N[A]>N[A]'],
    [['present("B")', 'present("C")', 'dismiss(animated: true)'], 'N[A]>B'],
    [['present("B")', 'present("C")', 'AVC.dismiss()'], 'N[A]'],
    [
      ['show(UIStoryboard(name: "Other").instantiateInitialViewController()!, sender: self)'],
      'N[A,X]',
    ],
  ])('%j gives %s', (lines, shape) => {
    expect(run(...lines).shape).toBe(shape);
  });

  test('a variable keeps its controller alive until it is nil', () => {
    expect(run(KEEP_B, 'push(b)', 'pop()').trace).not.toContain('deinit');
    expect(run(KEEP_B, 'push(b)', 'pop()', 'let b = nil').trace).toContain('B.deinit');
  });

  test.each([
    [['instantiateViewController(withIdentifier: "Gone")'], 'unknownStoryboardId'],
    [['push("N2")'], 'pushedNavigationController'],
    [[KEEP_B, 'push(b)', 'push(b)'], 'alreadyOnScreen'],
    [['coordinator.push("B", type: CVC.self)'], 'failedCast'],
    [['coordinator.instantiate("N2", type: CVC.self)'], 'failedCast'],
    [['coordinator.segue("segueB", type: CVC.self)'], 'failedCast'],
  ])('%j crashes with %s', (lines, reason) => {
    expect(run(...lines).crash?.reason).toBe(reason);
  });
});

describe('SegueCoordinator', () => {
  const DEEP = ['coordinator.push("B")', 'coordinator.push("A")', 'coordinator.modal("C")'];
  const inOther = 'let x = UIStoryboard(name: "Other").instantiateInitialViewController()';

  test.each([
    [['coordinator.push("B", type: BVC.self)'], 'N[A,B]'],
    [[inOther, 'coordinator.push(x)'], 'N[A,X]'],
    [['coordinator.set("B")'], 'N[B]'],
    [[...DEEP, KEEP_B, 'coordinator.set(b)'], 'N[A,B,A]>New[B]'],
    [['coordinator.modal("B")'], 'N[A]>New[B]'],
    [[KEEP_B, 'coordinator.modal(b, wrapInNavigationController: false)'], 'N[A]>B'],
    [['coordinator.modalInitial(wrapInNavigationController: false)'], 'N[A]>N[A]'],
    [['coordinator.pop()'], 'N[A]'],
    [['coordinator.push("B")', 'coordinator.pop()'], 'N[A]'],
    [[...DEEP, 'coordinator.modal("B")', 'closeModal()'], 'N[A,B,A]>New[C]'],
    [[...DEEP, 'unwindToFirst(type: AVC.self)'], 'N[A]'],
    [[...DEEP, 'unwindToLast(type: AVC.self)'], 'N[A,B,A]'],
    [[...DEEP, 'unwindToLast { $0.title == "B" }'], 'N[A,B]'],
    [[...DEEP, 'unwindToController(findFirst(where: { $0.id == "B" }))'], 'N[A,B]'],
    [[...DEEP, 'unwindToFirst(type: UINavigationController.self)'], 'N[A,B,A]'],
  ])('%j gives %s', (lines, shape) => {
    expect(run(...lines).shape).toBe(shape);
  });

  test('the initial forms create the initial controller', () => {
    const scenes = [scene('A', button('presentation', 'N')), navigation('N', 'B'), scene('B')];
    const after = (call: string) => play(scenes, [{ open: 'N', as: 'root' }, { call }]).shape;
    expect(
      ['pushInitial()', 'setInitial()', 'modalInitial()', 'push(instantiateInitial())'].map(after),
    ).toEqual(['N[B,A]', 'N[A]', 'N[B]>New[A]', 'N[B,A]']);
  });

  test('modal styles the outer controller, and set is not animated', () => {
    expect(
      run('modal("B", style: .fullScreen)').state.windows[0]?.presented?.presentation?.style,
    ).toBe('fullScreen');
    expect(run('set("B")').isAnimated).toBe(false);
  });

  test.each([
    [['topController'], 'A'],
    [['topNavigationController'], 'N'],
    [['present("T")', 'topController'], 'T'],
    [['present("T")', 'topNavigationController'], 'nil'],
    [[...DEEP, 'findLast(type: UIViewController.self)'], 'C'],
    [['findFirst(type: BVC.self)'], 'nil'],
  ])('%j prints %s', (lines, printed) => {
    expect(run(...lines).details).toEqual([printed]);
  });

  test("segue runs its closure inside prepare, on a stack's first child", () => {
    expect(run('segue("segueN2", type: CVC.self)').trace).toContain(
      'A.prepare C.closure A.perform',
    );
  });

  test('with nothing to do, they print or complete without a crash', () => {
    expect(run('segue("typo")').trace).toBe('print');
    expect(run('closeModal()').trace).toBe('A.completion');
    expect(run('unwindToFirst(type: BVC.self)').trace).toBe('print A.completion');
  });
});

test.each(
  [
    ['push("B"', 'Expected "," or ")" at the end.'],
    ['push("B") + 1', 'Expected the end of the command at column 11, but found +.'],
    [
      'globalThis.process.exit()',
      '"globalThis" is not a command, a variable or the class of a live controller.',
    ],
    [
      'self.constructor()',
      '"constructor" is not a command, a variable or the class of a live controller.',
    ],
    ['pop', 'Write it as a call: popViewController()'],
    ['modal("B", style: .huge)', 'The style must be one of'],
    ['push('.repeat(5000), 'The command is too long.'],
  ].map(([line, message]) => ({ line: line!, message: message! })),
)('a bad command is refused: $message', ({ line, message }) => {
  expect(run(line)).toMatchObject({ shape: 'N[A]', refusal: expect.stringContaining(message) });
});
