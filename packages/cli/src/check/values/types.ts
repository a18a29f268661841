import type * as t from '@babel/types';
import { lookUp, nameOf, parentOf } from '../module';
import { playwrightType } from './libraries';
import { valueOfName } from './names';
import { memberOf } from './objects';
import { FOREIGN, LOCATOR, PAGE, UNKNOWN, type Context, type Value } from './value';

const DOC_TAG = /@param\s+\{\s*(import\([^)]*playwright[^)]*\)\.)?(\w+)\s*\}\s+\[?(\w+)/g;

/** What a type says about its values. */
export function valueOfType(type: t.Node | null | undefined, context: Context): Value {
  if (!type || context.trail.fuel-- <= 0) return UNKNOWN;
  switch (type.type) {
    case 'TSTypeAnnotation':
    case 'TSTypeAliasDeclaration':
    case 'TSParenthesizedType':
      return valueOfType(type.typeAnnotation, context);
    case 'TSUnionType':
    case 'TSIntersectionType': {
      // Only a locator's methods are safe to assume of `Page | Locator`.
      const values = type.types.map((part) => valueOfType(part, context));
      return [LOCATOR, PAGE].find((value) => values.includes(value)) ?? UNKNOWN;
    }
    case 'TSTypeReference':
      if (nameOf(type.typeName) === 'Promise') return valueOfType(type.typeParameters?.params[0], context);
      return instanceOf(valueOfTypeName(type.typeName, context));
    case 'TSImportType':
      return type.argument.value.includes('playwright') && type.qualifier
        ? playwrightType(nameOf(type.qualifier) ?? '')
        : UNKNOWN;
    case 'TSTypeLiteral':
      return shape(type.members, context);
    case 'TSInterfaceDeclaration':
      return type.extends?.length ? UNKNOWN : shape(type.body.body, context);
    case 'TSArrayType':
      return {
        kind: 'object',
        member: (name) => (/^[a-z]/.test(name) ? undefined : valueOfType(type.elementType, context)),
      };
    default:
      return UNKNOWN;
  }
}

/** The type that a JSDoc comment gives a parameter, as plain JavaScript page objects do. */
export function documentedType(name: string, owner: t.Function, { module }: Context): Value {
  let start: t.Node = owner;
  for (let up = parentOf(start); up && /^(?:Variable|Export)/.test(up.type); up = parentOf(up)) start = up;
  const comment = module.comments.findLast(({ end = 0 }) => end <= (start.start ?? 0));
  if (!comment || module.text.slice(comment.end, start.start ?? 0).trim()) return UNKNOWN;
  const [, isImported, type = ''] = [...comment.value.matchAll(DOC_TAG)].find((tag) => tag[3] === name) ?? [];
  return isImported || (module.text.includes('playwright') && !lookUp(owner, type)) ? playwrightType(type) : UNKNOWN;
}

function valueOfTypeName(name: t.TSEntityName, context: Context): Value {
  if (name.type === 'Identifier') return valueOfName(name, name.name, context);
  return memberOf(valueOfTypeName(name.left, context), name.right.name);
}

function instanceOf(type: Value): Value {
  if (type.kind === 'playwright') return playwrightType(type.name) === UNKNOWN ? type : playwrightType(type.name);
  return type.kind === 'foreign' ? FOREIGN : (type.kind === 'object' && type.construct?.()) || UNKNOWN;
}

function shape(members: t.TSTypeElement[], context: Context): Value {
  return {
    kind: 'object',
    member: (name) => {
      const found = members.find((member) => 'key' in member && nameOf(member.key, member.computed) === name);
      return found && (found.type === 'TSPropertySignature' ? valueOfType(found.typeAnnotation, context) : UNKNOWN);
    },
  };
}
