import type { Entry, Version } from '../versions';
import { headingOf, mention } from '../wording';
import type { Conflict, ConflictKind, Settlement, Side } from './conflict';

export interface Dispute {
  readonly kind: ConflictKind;
  /** The objects in dispute. The first gives the scene. */
  readonly subjects: readonly Entry[];
  /** Tells apart several conflicts of one kind about the same objects. */
  readonly detail?: string;
  readonly summary: string;
  readonly describe: (side: Side) => string;
}

/**
 * One run of the merge, with an answer ready for every conflict. The rules first decide which
 * objects live and where, in `places` and `pinned`; the tree is then built from that plan.
 */
export class Attempt {
  readonly conflicts = new Map<string, Conflict>();
  readonly settlements = new Map<string, Settlement>();
  /** Each object of the result, as the entry of the side that says where it goes. */
  readonly places = new Map<string, Entry>();
  /** Objects whose properties all come from one side. */
  readonly pinned = new Map<string, Side>();

  constructor(
    /** Without it nobody can tell who changed what, so every real difference is a conflict. */
    readonly base: Version | undefined,
    readonly ours: Version,
    readonly theirs: Version,
    /** The side that was saved by the newer Xcode, if they differ. */
    readonly newer: Side | undefined,
    private readonly choose: (key: string) => Side,
  ) {}

  /** The side that wins when it does not matter. */
  get preferred(): Side {
    return this.newer ?? 'ours';
  }

  /** Records a conflict, and returns the side to follow in this attempt. */
  dispute({ kind, subjects, detail = '', summary, describe }: Dispute): Side {
    const ids = [...new Set(subjects.map(({ id }) => id))].toSorted();
    const key = JSON.stringify([kind, ids, detail]);
    this.conflicts.set(key, {
      key,
      kind,
      sceneId: subjects[0]!.scene?.id ?? null,
      sceneName: headingOf(subjects[0]!),
      objectIds: [...new Set(subjects.flatMap(({ element }) => element.attributes.id ?? []))],
      summary,
      ours: describe('ours'),
      theirs: describe('theirs'),
    });
    return this.choose(key);
  }

  settle(reason: Settlement['reason'], subject: Entry): void {
    const sceneName = subject.scene && headingOf(subject);
    this.settlements.set(`${reason} ${subject.id}`, { reason, sceneName });
  }

  mention(entry: Entry): string {
    const version = [this.ours, this.theirs, this.base].find(
      (candidate) => candidate?.entries.get(entry.id) === entry,
    );
    return mention(entry, version!.storyboard);
  }

  /** Puts an object where one side has it, or drops it if that side has none. */
  follow(side: Side, id: string): void {
    const entry = this[side].entries.get(id);
    if (entry) this.places.set(id, entry);
    else this.places.delete(id);
  }

  /** Makes an object exactly what it is on one side. */
  adopt(side: Side, id: string): void {
    this.follow(side, id);
    this.pinned.set(id, side);
  }

  /** The id of the object that will hold this one. */
  parentOf(id: string): string | undefined {
    return this.places.get(id)?.parent?.id;
  }
}
