/** What would cure an error, as data, so that a program can offer it in terms of its own flags or settings. */
export interface Remedy {
  /** Raise the limit `option`, set `option`, or install `package`. */
  readonly action: 'raise' | 'set' | 'install';
  /** The option's name as a caller writes it, such as `maxBytes` or `limits.maxDepth`. */
  readonly option?: string;
  /** The value to set, where just one will do. */
  readonly value?: string | number | boolean;
  /** The npm package to install. */
  readonly package?: string;
  /** The advice in the library's words. The error's message ends with it. */
  readonly text: string;
}

export function raise(option: string): Remedy {
  return { action: 'raise', option, text: `raise ${option}` };
}
