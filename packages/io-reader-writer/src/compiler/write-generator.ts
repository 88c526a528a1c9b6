/** Faster writing. A plain struct looks its properties up by name at one place for all, which engines do slowly. */
import { checkObject } from '@x/internal';
import { inField } from '../codecs/field-path.js';
import type { Plan, ShapeOf } from '../codecs/plan.js';
import { arrayPlan } from '../codecs/sequences.js';
import { inByteOrder } from '../codecs/struct.js';
import { literal, Program } from './program.js';

/** @param compile Gives the faster form of a part. */
export function generateWrite(plan: Plan, compile: (plan: Plan) => Plan): Plan['write'] {
  const { shape } = plan;
  if (shape.kind === 'array') return arrayPlan(compile(shape.item), shape.count).write;
  if (shape.kind !== 'struct' || plan.usesScope) return plan.write;
  const write = structWrite(shape, compile);
  return write ? inByteOrder(shape.little, write) : plan.write;
}

function structWrite(
  { fields }: ShapeOf<'struct'>,
  compile: (plan: Plan) => Plan,
): Plan['write'] | undefined {
  const code = new Program();
  code.add(`${code.constant(checkObject)}('a struct', value);`, 'let name;', 'try {');
  for (const { name, plan } of fields) {
    code.add(
      `name = ${literal(name)};`,
      `${code.constant(compile(plan).write)}(writer, value[${literal(name)}]);`,
    );
  }
  code.add('} catch (error) {', `throw ${code.constant(inField)}(error, name, writer.offset);`, '}');
  return code.finish('writer, value');
}
