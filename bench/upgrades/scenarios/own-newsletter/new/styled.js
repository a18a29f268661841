const hash = (text) => [...text].reduce((h, c) => (h * 33 + c.charCodeAt(0)) >>> 0, 5381).toString(36);

function styled(tag, rules) {
  const name = `css-${hash(rules)}`;
  document.styleSheets[0].insertRule(`.${name}{${rules}}`);
  return (children = '', attributes = '') => `<${tag} class="${name} e${hash(tag + rules)}" ${attributes}>${tag === 'input' ? '' : `${children}</${tag}>`}`;
}

const Box = styled('div', 'padding:4px');
const Row = styled('div', 'display:flex;gap:16px;align-items:center');
const Shell = styled('div', 'display:flex;gap:24px');
const Nav = styled('nav', 'width:140px');
const NavLink = styled('a', 'display:block;padding:4px');
const Title = styled('h1', 'font-size:24px');
const Subject = styled('h3', 'margin:0');
const Muted = styled('span', 'color:#667');
const Figure = styled('p', 'font-size:20px;margin:0');
const Pill = styled('span', 'border-radius:9px;padding:0 6px;background:#eee');
const Card = styled('article', 'border-bottom:1px solid #ddd');
const Button = styled('button', 'padding:4px 10px');
const Primary = styled('button', 'padding:4px 10px;background:#264;color:#fff');
const Danger = styled('button', 'padding:4px 10px;background:#b00;color:#fff');
const Tab = styled('button', 'border:0');
const ActiveTab = styled('button', 'border:0;font-weight:bold');
const Input = styled('input', 'padding:4px;width:220px');
const Select = styled('select', 'padding:3px');
const Textarea = styled('textarea', 'width:320px');
const Form = styled('form', 'margin:8px 0');
const Good = styled('div', 'color:#264');
const Bad = styled('div', 'color:#b00');
const Table = styled('table', 'border-collapse:collapse');
const Cell = styled('td', 'padding:4px 10px');
const Modal = styled('div', 'position:fixed;top:30%;left:35%;padding:20px;background:#fff;border:1px solid');
