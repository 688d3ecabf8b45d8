import {
  describeStep,
  nameInProject,
  type EventType,
  type Session,
  type TraceEvent,
} from '../../../src/play';

export type TraceRow =
  | { readonly moment: number; readonly heading: string }
  | {
      readonly moment: number;
      readonly event: TraceEvent;
      readonly text: string;
      readonly tone?: 'warning' | 'error';
    };

const LIFE_CYCLE = new Set<EventType>([
  'init',
  'awakeFromNib',
  'awakeWithContext',
  'viewDidLoad',
  'viewWillAppear',
  'viewDidAppear',
  'viewWillDisappear',
  'viewDidDisappear',
  'deinit',
]);

export const TRACE_KINDS = [
  { value: 'all', label: 'All', includes: (): boolean => true },
  {
    value: 'segues',
    label: 'Segues',
    includes: (type: EventType): boolean => !LIFE_CYCLE.has(type),
  },
  {
    value: 'life',
    label: 'Life cycle',
    includes: (type: EventType): boolean => LIFE_CYCLE.has(type),
  },
  {
    value: 'warnings',
    label: 'Warnings',
    includes: (type: EventType): boolean => type === 'warning',
  },
];

/** Each step as a heading, followed by those of its events that pass the filters. */
export function traceRows({ setup, moments }: Session, kind: string, query: string): TraceRow[] {
  const { includes } = TRACE_KINDS.find(({ value }) => value === kind)!;
  const words = query.toLowerCase().split(/\s+/);
  const named = (event: TraceEvent, id: string): string =>
    nameInProject(setup.project, event.file ?? setup.file, id);
  return moments.flatMap(({ step, events, crash }, moment): TraceRow[] => {
    const rows = events
      .filter(({ type }) => includes(type))
      .map((event) => {
        const parties =
          event.type === 'prepare' ? (['source', 'destination', 'sender'] as const) : [];
        const introductions = parties.flatMap((role) =>
          event[role] === undefined ? [] : `${role}: ${named(event, event[role])}`,
        );
        const text = [...introductions, ...(event.details ?? [])].join(', ');
        return {
          moment,
          event,
          text,
          ...(event.type === 'warning' && { tone: 'warning' as const }),
        };
      });
    const found = rows.filter(({ event, text }) =>
      words.every((word) => `${event.name} ${event.type} ${text}`.toLowerCase().includes(word)),
    );
    const ending: TraceRow[] = crash
      ? [{ moment, event: { type: 'warning' }, text: crash.message, tone: 'error' }]
      : [];
    return [
      { moment, heading: describeStep(setup.project, setup.file, step) },
      ...found,
      ...ending,
    ];
  });
}
