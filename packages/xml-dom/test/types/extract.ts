import { expectTypeOf } from 'vitest';
import {
  bigint,
  boolean,
  extract,
  type Field,
  type Infer,
  integer,
  lazy,
  list,
  number,
  record,
  type StandardSchema,
  string,
} from '../../src/extract.js';

declare const colour: StandardSchema<'red' | 'green'>;

const Item = record({
  name: string('name'),
  price: number('price'),
  id: bigint('@id'),
  isNew: boolean('@new'),
  link: string('link').optional(),
  size: integer('@size').default(0),
  note: string('note').default(null),
  again: string('note').optional().default(''),
  date: string('date').map((text) => new Date(text)),
  colour: string('@colour').check(colour),
  tags: list('tag', string('.')),
  image: record('image', { url: string('url') }).optional(),
});

expectTypeOf<Infer<typeof Item>>().toEqualTypeOf<{
  name: string;
  price: number;
  id: bigint;
  isNew: boolean;
  link: string | undefined;
  size: number;
  note: string | null;
  again: string;
  date: Date;
  colour: 'red' | 'green';
  tags: string[];
  image: { url: string } | undefined;
}>();
expectTypeOf(extract('', list('item', Item))).toEqualTypeOf<Infer<typeof Item>[]>();

interface Folder {
  folders: Folder[];
}
const Folder: Field<Folder> = record({
  folders: list(
    'folder',
    lazy(() => Folder),
  ),
});
expectTypeOf(extract('', Folder)).toEqualTypeOf<Folder>();

// @ts-expect-error -- a path is not a field
record({ name: 'name' });
const optional = string('a').optional();
// @ts-expect-error -- the value may be undefined
optional.map((text: string) => text);
// @ts-expect-error -- fields need a record around them
extract('', { name: string('name') });
