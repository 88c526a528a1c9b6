/** What users can say about the shape of an object, for any type of node object. The root names it for XmlNode. */
import { checkBoolean, checkFunction, checkString, isIterable, wrongType } from '@x/internal';
import { expandedName, isNamed } from '../syntax/expanded-name.js';
import type { Wrap } from '../tree/handles.js';
import type { Store } from '../tree/store.js';
import { keysOf } from './keys.js';
import type { XmlValue } from './shape.js';

/** Element names, as written or as `{uri}local`; or a test. */
export type ChoiceOf<Node> = readonly string[] | ((element: Node) => boolean);

export interface ConversionOptions<Node> {
  /**
   * Gives a string for an element that has only text, and an array only where a name repeats or `arrays` lists it.
   * The shape then depends on the document at hand. Default: false.
   */
  compact?: boolean | undefined;
  /** Elements that are always in an array, whatever `compact` and `single` say. */
  arrays?: ChoiceOf<Node> | undefined;
  /**
   * Leaves prefixes out of the keys, and namespace declarations out of the result. Elements, or attributes, that
   * then have the same key share an array. Default: false.
   */
  stripPrefixes?: boolean | undefined;
  /** Elements that occur at most once in their parent, and so need no array. A second one is a RangeError. */
  single?: ChoiceOf<Node> | undefined;
  /**
   * Elements that hold just text, and so need no object. A child element, or an attribute other than a namespace
   * declaration, is a RangeError.
   */
  plain?: ChoiceOf<Node> | undefined;
  /** Turns an attribute's value or an element's text into something else, such as a number. */
  convert?: ((text: string, node: Node) => XmlValue) | undefined;
}

type Test = (element: number) => boolean;

/** The options, checked and in terms of one store's rows. */
export interface Rules {
  readonly isCompact: boolean;
  readonly stripsPrefixes: boolean;
  readonly isListed: Test | null;
  readonly isSingle: Test | null;
  readonly isPlain: Test | null;
  readonly convert: ((text: string, node: number) => XmlValue) | null;
}

export function rulesFor<Node>(store: Store, options: ConversionOptions<Node>, wrap: Wrap<Node>): Rules {
  const { compact = false, stripPrefixes = false, arrays, single, plain, convert } = options;
  const chooser = (option: string, choice: ChoiceOf<Node> | undefined): Test | null => {
    if (!choice) return null;
    if (typeof choice === 'function') return (element) => whileLive(store, choice(wrap(store, element)));
    return nameTest(store, option, choice, stripPrefixes);
  };
  if (convert) checkFunction('convert', convert);
  return {
    isCompact: checkBoolean('compact', compact),
    stripsPrefixes: checkBoolean('stripPrefixes', stripPrefixes),
    isListed: chooser('arrays', arrays),
    isSingle: chooser('single', single),
    isPlain: chooser('plain', plain),
    convert: convert ? (text, node) => whileLive(store, convert(text, wrap(store, node))) : null,
  };
}

/** Passes on what a user's function gave, unless that has closed the document, whose rows are then another's. */
function whileLive<Result>(store: Store, result: Result): Result {
  store.live();
  return result;
}

/** A name also matches the key that an element gets. */
function nameTest(store: Store, option: string, choice: readonly string[], stripsPrefixes: boolean): Test {
  if (!isIterable(choice)) throw wrongType(option, 'an array of names or a function', choice);
  // One name without its array would otherwise be read as its letters.
  const texts = new Set<string>(typeof choice === 'string' ? [choice] : choice);
  const expanded = [...texts].flatMap((text) => expandedName(checkString(`a name in ${option}`, text)) ?? []);
  const keys = keysOf(store.names, stripsPrefixes);
  return (element) => {
    const name = store.name(element);
    if (texts.has(name.text) || (stripsPrefixes && texts.has(keys.of(name.id).ofElement))) return true;
    return expanded.some((each) => isNamed(name, each));
  };
}
