// Whether a repair has spoiled a variable, member or helper, although the marked locator came out right.
const LINK = /^(locator|getBy\w+|filter|first|last|nth|and|or)$/;
/** The share of its words that a changed variable has to keep. Upgrades reword, and another element keeps far fewer. */
const KEPT_WORDS = 0.5;

/** Every locator expression that is given a name or returned, with a label that a repair does not change. */
export function namedExpressions(ast, file) {
  const found = [];
  const counts = new Map();
  const walk = (node, parent, owner) => {
    if (typeof node?.type !== 'string') return;
    const name = node.id?.name ?? node.key?.name ?? node.left?.property?.name ?? owner;
    const isKept = /^(VariableDeclarator|ObjectProperty|Class(Private)?Property|AssignmentExpression|ReturnStatement|ArrowFunctionExpression)$/.test(parent?.type);
    if (isKept && node.type === 'CallExpression' && LINK.test(node.callee.property?.name ?? '')) {
      counts.set(name, (counts.get(name) ?? 0) + 1);
      return void found.push({ start: node.start, end: node.end, place: `${file} ${name}#${counts.get(name)}` });
    }
    for (const child of Object.values(node).flat()) walk(child, node, name);
  };
  walk(ast.program, undefined, '');
  return found;
}

/** The named parts of a step whose code a repair has changed. */
export function changedParts(pristine, healed) {
  return (healed?.parts ?? []).filter((part) => pristine.parts.some(({ place, locator }) => place === part.place && locator !== part.locator));
}

/** Why a changed part does not find the counterpart of what it found on the old version, if it does not. */
export function damageTo(part, old) {
  const was = old?.parts.find(({ place }) => place === part.place);
  if (!was?.count) return undefined;
  const change = `${part.place}: ${was.locator} -> ${part.locator}`;
  if (was.count === 1 && part.count !== 1) return `${change} finds ${part.count} elements, not one`;
  const [before, after] = [was, part].map(({ text }) => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu)));
  const kept = (2 * [...before].filter((word) => after.has(word)).length) / (before.size + after.size);
  return before.size && kept < KEPT_WORDS ? `${change} finds something with other content` : undefined;
}

/** The helpers that a repair has left without a parameter, or with an argument written into them. */
export function spoiledHelpers(before, after) {
  const [old, now] = [before, after].map((asts) => asts.flatMap(helpersIn));
  const calls = before.flatMap((ast) => nodesIn(ast.program)).filter(({ type }) => type === 'CallExpression');
  return old.flatMap((helper, i) => {
    const edited = now[i];
    if (!edited) return [];
    const unused = helper.parameters.find((name) => helper.names.includes(name) && !edited.names.includes(name));
    const passed = calls
      .filter(({ callee }) => (callee.property ?? callee).name === helper.name)
      .flatMap((call) => call.arguments.filter(({ type }) => type === 'StringLiteral').map(({ value }) => value));
    const has = ({ texts }, value) => texts.some((text) => text.toLowerCase().includes(value.toLowerCase()));
    const written = passed.find((value) => value.length > 2 && has(edited, value) && !has(helper, value));
    if (unused) return `${helper.name}() no longer uses ${unused}`;
    return written ? `${helper.name}() has "${written}" written into it` : [];
  });
}

function helpersIn(ast) {
  return nodesIn(ast.program).flatMap((node) => {
    const fn = [node, node.init, node.value].find((one) => one?.params);
    const name = (node.id ?? node.key)?.name;
    if (!fn?.body || !name) return [];
    const inside = nodesIn(fn.body);
    return {
      name,
      parameters: fn.params.flatMap((one) => (one.left ?? one).name ?? []).filter((one) => one !== 'page'),
      names: inside.flatMap((one) => (one.type === 'Identifier' ? one.name : [])),
      texts: inside.flatMap(({ type, value }) => (type === 'StringLiteral' ? value : type === 'TemplateElement' ? value.raw : [])),
    };
  });
}

function nodesIn(node) {
  return typeof node?.type === 'string' ? [node, ...Object.values(node).flat().flatMap(nodesIn)] : [];
}
