import { connections, controller, segue, swiftClass, unwinding } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './undeclared-unwind-action';

const files = {
  'Shop.swift': `class Home: UIViewController { @IBAction func unwind(to segue: UIStoryboardSegue) {} }
    class Pod: PodViewController {}`,
};
const flow = (name: string, selector: string) => [
  controller('home', connections(segue('s', 'show', 'form')), swiftClass(name)),
  unwinding('form', selector),
];

testRule(rule, {
  valid: {
    'a declared action': { scenes: flow('Home', 'unwindTo:'), files },
    "a pod's subclass on the way": { scenes: flow('Pod', 'gone:'), files },
    'a project without code': { scenes: flow('Home', 'gone:') },
  },
  invalid: { 'a renamed action': { scenes: flow('Home', 'gone:'), files, finds: ['form-unwind'] } },
});
