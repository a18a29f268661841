// The API explorer of a ferry company. The server is a stub: each release supplies its schema and its answers.
const { createElement: h } = React;
const SCALARS = ['String', 'Int', 'Boolean'];

const ref = (name) =>
  name.startsWith('[') ? { kind: 'LIST', ofType: ref(name.slice(1, -1)) } : { kind: SCALARS.includes(name) ? 'SCALAR' : 'OBJECT', name };
const field = ([name, [type, description, args = {}]]) => ({
  name, description, type: ref(type), isDeprecated: false,
  args: Object.entries(args).map(([arg, argType]) => ({ name: arg, type: ref(argType) })),
});
const introspect = (types) => ({
  __schema: {
    queryType: { name: 'Query' },
    directives: [],
    types: [
      ...SCALARS.map(ref),
      ...Object.entries(types).map(([name, [description, fields]]) => ({ ...ref(name), description, interfaces: [], fields: Object.entries(fields).map(field) })),
    ],
  },
});

const schemaWith = (sailingFields) => ({
  Query: ['Everything that can be asked.', {
    ports: ['[Port]', 'Every port we call at.'],
    sailings: ['[Sailing]', 'Sailings that leave today.', { from: 'String' }],
    fares: ['[Int]', 'Fares in pence.'],
  }],
  Port: ['A harbour with a ticket office.', { code: ['String', 'Three letters.'], town: ['String', 'The nearest town.'] }],
  Sailing: ['One crossing by one vessel.', { departs: ['String', 'Local time.'], vessel: ['String', 'The name on the bow.'], ...sailingFields }],
});

function explorer(release) {
  const fetcher = async ({ query, variables }) => {
    if (query.includes('__schema')) return { data: introspect(release.schema) };
    if (query.includes('fares')) return release.fares;
    if (query.includes('sailings')) return { data: { sailings: [{ vessel: variables?.from === 'SKY' ? 'Puffin' : 'Gannet' }] } };
    return { data: { ports: [{ town: 'Northhaven' }, { town: 'Skerry' }] } };
  };
  const query = new URLSearchParams(location.search).get('query') ?? 'query Ports { ports { town } }';
  return h(GraphiQL, { fetcher, query, ...release.props });
}

for (const button of document.querySelectorAll('.portal-bar button'))
  button.addEventListener('click', () => (document.querySelector('.portal-bar output').textContent = button.dataset.done));
