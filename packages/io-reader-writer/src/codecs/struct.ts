import { checkObject } from '@x/internal';
import { checkCodec, Codec, type Infer } from './codec.js';
import { inField } from './field-path.js';

/** Codecs by name, in the order of their bytes. */
export type Fields = Record<string, Codec<unknown>>;

type OptionalKeys<Of> = { [Key in keyof Of]: undefined extends Infer<Of[Key]> ? Key : never }[keyof Of];
type Flatten<Of> = { [Key in keyof Of]: Of[Key] } & {};

/** A property for each field; one that is `optional` may be left out. */
export type StructValue<Of> = Flatten<
  { [Key in Exclude<keyof Of, OptionalKeys<Of>>]: Infer<Of[Key]> } & {
    [Key in OptionalKeys<Of>]?: Infer<Of[Key]>;
  }
>;

/** The names and codecs of an object whose order matters. */
export function orderedEntries(role: string, fields: Fields): [string, Codec<unknown>][] {
  return Object.entries(checkObject(`the ${role}s`, fields)).map(([name, codec]) => {
    if (name === '__proto__' || /^\d+$/.test(name)) {
      throw new RangeError(
        `a ${role} cannot be named ${name}: an object does not keep that key in its place`,
      );
    }
    return [name, checkCodec(`the ${role} ${name}`, codec)];
  });
}

/** An object whose fields are written one after another, in the order given, with no names, tags or padding. */
export function struct<Of extends Fields>(fields: Of): Codec<StructValue<Of>>;
export function struct(fields: Fields): Codec<Record<string, unknown>> {
  const entries = orderedEntries('field', fields);
  const names = entries.map(([name]) => name);
  const reads = entries.map(([, codec]) => codec.definition.read);
  const writes = entries.map(([, codec]) => codec.definition.write);

  return new Codec({
    minBytes: entries.reduce((sum, [, codec]) => sum + codec.minBytes, 0),
    read(reader) {
      const value: Record<string, unknown> = {};
      let i = 0;
      try {
        for (; i < names.length; i++) value[names[i]] = reads[i](reader);
      } catch (error) {
        throw inField(error, names[i], reader.offset);
      }
      return value;
    },
    write(writer, value) {
      checkObject('a struct', value);
      let i = 0;
      try {
        for (; i < names.length; i++) writes[i](writer, value[names[i]]);
      } catch (error) {
        throw inField(error, names[i], writer.offset);
      }
    },
  });
}
