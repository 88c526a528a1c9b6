export { StringPrepError, type StringPrepErrorCode } from './error.js';
export { foldCaseAndWidth } from './precis/fold.js';
export type { PrecisProfile } from './precis/profile.js';
export { nickname, opaqueString, usernameCaseMapped, usernameCasePreserved } from './precis/profiles.js';
export { freeformClass, identifierClass, type StringClass } from './precis/string-classes.js';
