// A component's class is a hash of its rules.
function styled(tag, rules) {
  let hash = 5381;
  for (const char of tag + rules) hash = (Math.imul(hash, 33) ^ char.charCodeAt(0)) >>> 0;
  const className = `css-${hash.toString(36)}`;
  document.querySelector('[data-styled]').append(`.${className}{${rules}}`);
  return (props, ...children) => h(tag, { ...props, className }, ...children);
}

const Row = styled('div', 'display:flex;gap:12px;align-items:baseline');
const Grid = styled('div', 'display:grid;grid-template-columns:repeat(3,250px);gap:8px');
const Card = styled('article', 'border:1px solid #ccc;border-radius:8px;padding:8px');
const Title = styled('h3', 'margin:0;font-size:16px');
const Muted = styled('span', 'color:#555');
const Amount = styled('strong', 'font-size:16px');
const Input = styled('input', 'padding:4px;margin:4px 0');
const Select = styled('select', 'padding:4px');
const Primary = styled('button', 'background:#264;color:#fff;border:0;padding:6px');
const Ghost = styled('button', 'background:none;border:1px solid #ccc;padding:4px');
const Panel = styled('aside', 'min-width:260px');
const Line = styled('li', 'display:flex;justify-content:space-between');
const Modal = styled('dialog', 'width:220px');
const Toast = styled('div', 'min-height:20px;color:#222');
