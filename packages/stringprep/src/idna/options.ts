import { checkBoolean, optionsOrIndex } from '@x/internal';

/** The flags of UTS #46. Each is true by default. */
export interface IdnaOptions {
  /** Refuses a hyphen at either end of a label, and hyphens in both its third and fourth places. */
  checkHyphens?: boolean | undefined;
  /** Applies the Bidi Rule of RFC 5893 to a name with right-to-left characters. */
  checkBidi?: boolean | undefined;
  /** Allows the zero-width joiner and non-joiner only where RFC 5892 does. */
  checkJoiners?: boolean | undefined;
  /** Of ASCII, allows only letters, digits and the hyphen. */
  useStd3AsciiRules?: boolean | undefined;
  /**
   * Refuses empty labels, though `toUnicode` allows a final dot. `toAscii` also refuses a label of more than 63
   * characters and a name of more than 253.
   */
  verifyDnsLength?: boolean | undefined;
}

/** @internal */
export type Checks = Readonly<Record<keyof IdnaOptions, boolean>>;

const ALL_CHECKS: Checks = {
  checkHyphens: true,
  checkBidi: true,
  checkJoiners: true,
  useStd3AsciiRules: true,
  verifyDnsLength: true,
};

/** @internal */
export function checksOf(options: IdnaOptions | undefined): Checks {
  if (options === undefined) return ALL_CHECKS;
  const given = optionsOrIndex(options);
  return {
    checkHyphens: checkBoolean('checkHyphens', given.checkHyphens ?? true),
    checkBidi: checkBoolean('checkBidi', given.checkBidi ?? true),
    checkJoiners: checkBoolean('checkJoiners', given.checkJoiners ?? true),
    useStd3AsciiRules: checkBoolean('useStd3AsciiRules', given.useStd3AsciiRules ?? true),
    verifyDnsLength: checkBoolean('verifyDnsLength', given.verifyDnsLength ?? true),
  };
}
