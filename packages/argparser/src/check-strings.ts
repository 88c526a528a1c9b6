import { isArray, wrongType } from '@x/internal';

/** @throws TypeError unless the value is an array of strings. */
export function checkStrings(subject: string, value: unknown): void {
  if (!isArray(value)) throw wrongType(subject, 'an array of strings', value);
  for (let index = 0; index < value.length; index++) {
    if (typeof value[index] !== 'string') throw wrongType(`${subject}[${index}]`, 'a string', value[index]);
  }
}
