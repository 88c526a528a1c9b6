import type { ElementDeclaration, Leaf } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';
import type { State } from '../content/content-model.js';
import type { Repair } from '../content/repair.js';
import { NO_DECLARATIONS, type Prefixes } from '../scopes.js';
import type { Place } from './place.js';
import type { Plan } from './plans.js';
import { Siblings } from './siblings.js';

/** What is done with an element's text. */
export const IGNORE_TEXT = 0;
export const COLLECT_TEXT = 1;
export const ALLOW_SPACE = 2;
export const REFUSE_TEXT = 3;

const NO_NAME: ExpandedName = { namespace: '', local: '', isDeclared: false };

/** What is known of an element whose children have gone wrong. */
export interface Trouble {
  repair: Repair<Place> | null;
  /** Children that have been reported as missing or misplaced. They are not reported as the other too. */
  readonly missing: Set<Leaf>;
  readonly misplaced: Set<ExpandedName>;
  /** The number of the element after which text was last reported. */
  textOrder: number;
}

/** An open element. There is one frame for each depth, which all elements at that depth use in turn. */
export class Frame {
  /** `null` for the frame of the document. */
  readonly parent: Frame | null;
  /** 1 for the root. */
  readonly depth: number;
  #inner: Frame | null = null;

  name = NO_NAME;
  /** The name as written. */
  tag = '';
  order = 0;
  /** Its index in the source. Of use only until `place` is set. */
  start = 0;
  place: Place | null = null;
  prefixes: Prefixes = NO_DECLARATIONS;

  /** `null` for an element that a wildcard allows and the schema does not declare. */
  declaration: ElementDeclaration | null = null;
  plan: Plan;
  isNil = false;
  textRule = IGNORE_TEXT;
  text = '';

  readonly children = new Siblings();
  /** `null` if no children are allowed. */
  state: State | null = null;
  /** The state before the last run of children of one name, if they fitted. */
  stateBefore: State | null = null;
  /** Of an `all`, the elements met so far. */
  seen: Set<Leaf> | null = null;
  trouble: Trouble | null = null;

  constructor(parent: Frame | null, plan: Plan) {
    this.parent = parent;
    this.depth = parent === null ? 0 : parent.depth + 1;
    this.plan = plan;
  }

  /** The frame of its children. Between two of them, it still describes the earlier one. */
  get inner(): Frame {
    return (this.#inner ??= new Frame(this, this.plan));
  }
}

export function troubleOf(frame: Frame): Trouble {
  return (frame.trouble ??= { repair: null, missing: new Set(), misplaced: new Set(), textOrder: 0 });
}
