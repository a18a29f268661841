const IDENTIFIER = /^(\d+|.*\d{3,}.*|(?=.*\d)[\w.~=-]{8,}|[\w-]{24,}|.*typed.*)$/;

/** What stays the same about a page's address between runs: no host, port, query, ids or tokens. */
export function routeOf(url: string): string {
  if (!URL.canParse(url)) return '';
  const { protocol, pathname, hash } = new URL(url);
  if (!/^(https?|file):$/.test(protocol)) return protocol;
  const path = protocol === 'file:' ? pathname.replace(/^.*\//, '/') : pathname;
  const generalise = (route: string): string =>
    route
      .split('/')
      .map((segment) => (IDENTIFIER.test(segment.replace(/\.html?$/, '')) ? '*' : segment))
      .join('/');
  return generalise(path.replace(/\/(index\.html?)?$/, '') || '/') + generalise(hash.replace(/[?=&].*/, ''));
}
