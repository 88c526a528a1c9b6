/** Collects the bidi classes of ICU 72, which the `mib` profile follows. */
import { renderModule } from './render.js';
import { UnicodeData } from './unicode-data.js';

export async function unicode15Module(): Promise<string> {
  const unicode = new UnicodeData('15.0.0');
  return renderModule(unicode.packageName, [
    {
      name: 'icuRightToLeft',
      comment: 'Bidi classes R and AL, with the defaults of unassigned code points.',
      set: await unicode.set('Bidi_Class', 'Right_To_Left', 'Arabic_Letter'),
    },
    {
      name: 'icuLeftToRight',
      comment: 'Bidi class L, with the defaults of unassigned code points.',
      set: await unicode.set('Bidi_Class', 'Left_To_Right'),
    },
  ]);
}
