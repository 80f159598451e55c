/** Turns what a grant gives one member into a statement of the model. */
import type { Truth } from '../../../base/truth.js';
import { canonicalText } from '../../../terraform/plan/values/comparison.js';
import { code, listing, say, type Part } from '../../../terraform/plan/values/message.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import { keyOfPlace } from '../../identity/place.js';
import { nameTest, PLACEHOLDER, type Concerns, type Gain, type Statement, type Test } from '../model/statement.js';
import { lastPart } from '../owners.js';
import { unseen, type Said } from '../reader.js';
import { groupsOf, named, objectNamed, objectsOf, read, type Grant, type Named } from './grant.js';
import { isEveryone, isOutsider } from './members.js';
import { makesAdmin, rowsFor } from './roles.js';

/** Stands for the provider's own project, which a new resource leaves unknown. */
const DEFAULT_PLACE = 'default';

function objectTests(grant: Grant, objects: Named[]): Test[] {
  const { row } = grant;
  const texts = objects.map(({ text }) => text.toLowerCase());
  // A scope takes in all that is below it, and no scope is the widest.
  if (row.family !== undefined)
    return [
      texts.length > 0
        ? nameTest(
            'on',
            texts,
            texts.map((text) => `${text}/*`),
          )
        : nameTest('on', ['*']),
    ];
  const project = read(grant, [['project']])[0]?.string;
  const object = texts.includes(PLACEHOLDER) ? PLACEHOLDER : texts.map(lastPart).join('/');
  return [
    nameTest('on', [object]),
    nameTest('project', [project ?? DEFAULT_PLACE], project === undefined ? ['*'] : [DEFAULT_PLACE]),
  ];
}

/** Two conditions that differ cannot be compared. */
function conditionTest(conditions: Value[]): Test {
  const own = conditions.map((value) => (value.hasUnknown ? PLACEHOLDER : canonicalText(value))).join();
  const holdsFor = ([value]: string[]): ReturnType<Test['holds']> => {
    if (own === '' || value === own) return 'yes';
    return value === '' ? 'no' : 'unknown';
  };
  return { key: 'condition', holds: holdsFor, examples: () => [own], hasOnlyExamples: true };
}

/** The same names mean other things in another account, project or cluster. */
function placeKeyOf({ row, change, side, reading }: Grant, objects: Value[]): string {
  // A scope is a whole path, and may lie outside the provider's own subscription.
  const isScope = (value: Value): boolean =>
    (value.string ?? change.before.at(value.path).string ?? '').startsWith('/');
  if (row.family !== undefined && objects.some(isScope)) return '';
  const place = new Map(reading.identities.placeOf([change, side], row.family === undefined ? objects[0] : undefined));
  // A binding's namespace is its object, which one for the whole cluster takes in.
  if (!row.defines) place.delete('namespace');
  return keyOfPlace(place, change.address);
}

const memberWords = ({ text, words }: Named): Part => (isEveryone(text) ? say`anyone (${words})` : words);

export function saidOf(who: Named, value: Value, grant: Grant): Said {
  const { row, change, reading } = grant;
  const family = row.family ?? change.type.replace(/_iam_(member|binding|policy)$/, '');
  const noun = row.noun ?? family.replace(/^[a-z]+_/, '').replaceAll('_', ' ');
  const [objectValues, conditions] = [objectsOf(grant), read(grant, row.condition)];
  // Azure has a role's name and its id, and one of them is enough.
  const roleValues = read(grant, row.role).slice(0, row.family === 'role' && !row.defines ? 1 : undefined);
  const roles =
    row.gives === undefined ? roleValues.map((each) => named(each, grant)) : [{ text: row.gives, words: row.gives }];
  const objects = objectValues.map((each) => objectNamed(each, grant));
  // The first spelling of a role stands for its others.
  const keyOf = ({ text }: Named): string =>
    (row.defines
      ? text
      : (rowsFor(text.toLowerCase(), grant).find(({ includes }) => includes)?.role[0] ?? text)
    ).toLowerCase();
  const includes = roles.flatMap((role) => [
    ...rowsFor(keyOf(role), grant).flatMap((each) => (row.defines ? [] : (each.includes ?? []))),
    ...(/^roles\/\w+\.admin$/.test(role.text) ? [role.text.replace(/admin$/, '*')] : []),
  ]);
  const tests = [
    nameTest(
      'role',
      roles.map(keyOf),
      includes.map((name) => name.toLowerCase()),
    ),
    ...objectTests(grant, objects),
    ...(row.groups ? [nameTest('group', groupsOf(grant).length > 0 ? groupsOf(grant) : ['none'])] : []),
    conditionTest(conditions),
  ];

  const shortened = objects.map(({ text, words }) =>
    row.family === undefined || !text.startsWith('/') || text.includes(PLACEHOLDER)
      ? words
      : code(text.split('/').slice(-2).join('/')),
  );
  const thing =
    objects.length > 0
      ? say`${noun === '' ? '' : `${noun} `}${listing(shortened, 'and', 3)}`
      : (row.everywhere ?? 'everything');
  const whoWords = row.defines ? say`whoever has role ${who.words}` : memberWords(who);
  const gainedIn = (gain: Gain): Named[] => {
    const gained = new Set(gain.valuesOf('role'));
    return roles.filter((role) => gained.has(keyOf(role)));
  };
  const isAdmin = (role: Named): Truth => makesAdmin(keyOf(role), objects, grant);
  const concerns = (gain: Gain): Concerns => {
    const request = gain.request();
    const admin = gainedIn(gain).find((role) => isAdmin(role) === 'yes');
    const mayBeAdmin = roles.some((role) => isAdmin(role) === 'unknown') ? 'unknown' : undefined;
    const outside = row.defines ? 'no' : isOutsider(who.text, [change, grant.side], reading);
    const mayBeAnyone = who.text === PLACEHOLDER && !row.defines ? 'unknown' : undefined;
    const isPublic = isEveryone(who.text) && !row.defines && !(row.limited && conditions.length > 0);
    return {
      public: isPublic ? request : mayBeAnyone,
      admin: admin ? gain.request((key, [given]) => key !== 'role' || given === keyOf(admin)) : mayBeAdmin,
      outside: { yes: request, no: undefined, unknown: 'unknown' as const }[outside],
    };
  };
  const statement: Statement = {
    effect: 'allow',
    rank: 0,
    tests,
    text: JSON.stringify([
      who.text,
      tests.map(({ examples }) => examples?.([])),
      tests.some(({ hasPlaceholder }) => hasPlaceholder) && change.address,
    ]),
    origins: [change],
    values: [value, ...roleValues, ...objectValues],
    describe: (gain) => ({
      who: whoWords,
      what: say`${listing(
        gainedIn(gain).map(({ words }) => words),
        'and',
        3,
      )} on ${thing}${conditions.length > 0 ? ', under a condition' : ''}`,
      example: (request) =>
        say`${row.defines ? 'using' : say`${who.words} using`} ${roles.find((role) => keyOf(role) === request.get('role')?.[0])?.words ?? 'that'} on ${thing}`,
      gravity: roles.some(({ text }) => /view|read|^(get|list|watch)$/i.test(text)) ? 4 : 5,
    }),
    concerns,
  };
  // A member that is not known may be one who has the role already.
  const isUnknown = who.text === PLACEHOLDER;
  const mayMakeAdmin = isUnknown && roles.some((role) => isAdmin(role) !== 'no');
  const subject = `${row.defines ? 'definition' : 'member'} ${family} ${who.text.toLowerCase()} ${placeKeyOf(grant, objectValues)}`;
  return {
    subject,
    statements: [
      isUnknown && !change.before.missing
        ? unseen(change, value, ['public', 'outside', ...(mayMakeAdmin ? (['admin'] as const) : [])])
        : statement,
    ],
    isUnknown,
  };
}
