import type { Contender } from '../../measure.js';

/** Takes every string that a walk reads. */
export class Reading {
  length = 0;
  readonly strings: string[] | null;

  constructor(strings: string[] | null) {
    this.strings = strings;
  }

  add(text: string): void {
    this.length += text.length;
    this.strings?.push(text);
  }
}

/** txml and saxen normalise neither line ends nor attribute values, so white space is not compared. */
export function reader(name: string, read: (reading: Reading) => void): Contender {
  const digest = (): string => {
    const strings: string[] = [];
    read(new Reading(strings));
    return strings.join('').replace(/\s/g, '');
  };
  return { name, run: () => read(new Reading(null)), digest };
}
