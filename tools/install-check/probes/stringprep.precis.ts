import { usernameCaseMapped } from '@x/stringprep/precis';

export default usernameCaseMapped.enforce('Ｊｕｌｉｅｔ');
export const expected = 'juliet';
