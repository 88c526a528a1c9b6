/** Collects the properties that PRECIS and IDNA need and regular expressions lack. */
import { renderModule } from './render.js';
import { UnicodeData } from './unicode-data.js';

export async function unicode17Module(): Promise<string> {
  const unicode = new UnicodeData('17.0.0');
  return renderModule(unicode.packageName, [
    {
      name: 'unassigned',
      comment: 'General category Cn: the code points about which the other tables know nothing.',
      set: await unicode.set('General_Category', 'Unassigned'),
    },
    {
      name: 'conjoiningJamo',
      comment: 'Hangul_Syllable_Type L, V and T, which are the line-breaking classes JL, JV and JT.',
      set: await unicode.set('Line_Break', 'JL', 'JV', 'JT'),
    },
    {
      name: 'viramas',
      comment: 'Canonical combining class 9, from which Grapheme_Link is derived.',
      set: await unicode.set('Binary_Property', 'Grapheme_Link'),
    },
    {
      name: 'joinsFollowing',
      comment: 'Joining types L and D.',
      set: await unicode.set('Joining_Type', 'Left_Joining', 'Dual_Joining'),
    },
    {
      name: 'joinsPreceding',
      comment: 'Joining types R and D.',
      set: await unicode.set('Joining_Type', 'Right_Joining', 'Dual_Joining'),
    },
    {
      name: 'transparent',
      comment: 'Joining type T.',
      set: await unicode.set('Joining_Type', 'Transparent'),
    },
    {
      name: 'rightToLeft',
      comment: 'Bidi classes R and AL.',
      set: await unicode.set('Bidi_Class', 'Right_To_Left', 'Arabic_Letter'),
    },
    {
      name: 'arabicNumbers',
      comment: 'Bidi class AN.',
      set: await unicode.set('Bidi_Class', 'Arabic_Number'),
    },
    {
      name: 'europeanNumbers',
      comment: 'Bidi class EN.',
      set: await unicode.set('Bidi_Class', 'European_Number'),
    },
    {
      name: 'nonspacingMarks',
      comment: 'Bidi class NSM.',
      set: await unicode.set('Bidi_Class', 'Nonspacing_Mark'),
    },
    {
      name: 'neutrals',
      comment: 'Bidi classes ES, CS, ET, ON and BN.',
      set: await unicode.set(
        'Bidi_Class',
        'European_Separator',
        'Common_Separator',
        'European_Terminator',
        'Other_Neutral',
        'Boundary_Neutral',
      ),
    },
    {
      name: 'widthMapping',
      comment: 'The decomposition mappings tagged `<wide>` and `<narrow>`.',
      mapping: await unicode.mapping('Decomposition_Mapping', 'Wide', 'Narrow'),
    },
    {
      name: 'caseFolding',
      comment: 'Full case folding: statuses C and F.',
      mapping: await unicode.mapping('Case_Folding', 'C', 'F'),
    },
  ]);
}
