import type { SceneContent } from '../draw/options';
import type { LiveController } from './state';
import type { Crash, EventType } from './trace';

/** An event as it happens, with the live controllers that take part. */
export interface LiveEvent {
  readonly type: EventType;
  /** The receiver: the source for `prepare`, the destination for `unwindAction`. */
  readonly controller: LiveController;
  readonly source?: LiveController;
  readonly destination?: LiveController;
  readonly segue?: string;
  /** The id of the object that was tapped or changed. */
  readonly sender?: string;
  /** The index of the sample row that was tapped. */
  readonly row?: number;
}

export interface Reaction<Data> {
  readonly data?: Data;
  /** Added to the event in the trace. */
  readonly details?: readonly string[];
  readonly crash?: Crash;
}

/** Simulates what the app's code does with values, as a pure reducer over the events. */
export interface PlayExtension<Data = unknown> {
  readonly initial: Data;
  react(data: Data, event: LiveEvent): Reaction<Data> | undefined;
  holdings(data: Data, controller: LiveController): readonly { name: string; value: string }[];
  content(data: Data, controller: LiveController): SceneContent | undefined;
}
