const MAIL = [
  ['Petra Oakhollow', 'Venue shortlist for June', 'Three places can take forty people. Which do you like?'],
  ['Ravi Denholt', 'Invoice 2291', 'The invoice for March is attached.'],
  ['Ravi Denholt', 'Invoice 2292', 'The invoice for April is attached.'],
  ['Prize Desk', 'You have won a cruise', 'Act today to claim your cabin.'],
  ['Sunniva Marsh', 'Notes from the retro', 'We agreed to shorten the stand-up.'],
].map(([from, subject, body], i) => ({ from, subject, body, folder: 'Inbox', unread: i < 2, starred: false }));

const PATHS = {
  pen: 'M3 13l1-4 7-7 3 3-7 7z', box: 'M2 3h12v3H2zM3 6v7h10V6', bin: 'M3 4h10M5 4v10h6V4', warn: 'M8 2l6 12H2zM8 7v3',
  letter: 'M2 4h12v8H2zM2 4l6 5 6-5', left: 'M7 3L2 8l5 5M2 8h12', left2: 'M6 3L1 8l5 5M10 3L5 8l5 5', right: 'M9 3l5 5-5 5M2 8h12',
  star: 'M8 1l2 5h5l-4 3 2 6-5-4-5 4 2-6-4-3h5z', plane: 'M1 8l14-6-5 13-2-6z', clip: 'M5 4v7a3 3 0 006 0V3', cross: 'M3 3l10 10M13 3L3 13',
  clock: 'M8 2a6 6 0 100 12A6 6 0 008 2M8 5v3h3', bell: 'M3 12h10L11 4H5zM2 2l12 12', plus: 'M8 2v12M2 8h12', tray: 'M2 9v4h12V9M8 2v8M5 7l3 3 3-3',
};

const box = { folder: 'Inbox', open: null, draft: null, query: '', notice: '', undo: null };
const update = (change) => (Object.assign(box, change), render());
const listed = () => MAIL.filter((m) => (box.folder === 'Starred' ? m.starred : m.folder === box.folder) && `${m.from} ${m.subject}`.toLowerCase().includes(box.query));
const unread = () => MAIL.filter((m) => m.folder === 'Inbox' && m.unread).length;
const read = (mail) => ((mail.unread = false), update({ open: mail }));
const markUnread = () => ((box.open.unread = true), update({ open: null }));
const star = (mail) => ((mail.starred = !mail.starred), render());
const compose = (to = '', subject = '') => update({ draft: { to, subject, body: '' } });

function moveTo(folder) {
  const mail = box.open;
  const from = mail.folder;
  mail.folder = folder;
  update({ open: null, notice: `Moved to ${folder}`, undo: () => ((mail.folder = from), update({ notice: '', undo: null })) });
}

function send() {
  MAIL.push({ from: `To: ${box.draft.to}`, subject: box.draft.subject, body: box.draft.body, folder: 'Sent' });
  update({ draft: null, undo: null, notice: `Sent to ${box.draft.to}` });
}

function h(tag, props, ...children) {
  const node = document.createElement(tag);
  for (const [key, value] of Object.entries(props ?? {})) {
    if (key.startsWith('on') || key === 'innerHTML' || key === 'value') node[key] = value;
    else node.setAttribute(key, value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

const svg = (name, className) => `<svg class="${className}" width="16" height="16" fill="none" stroke="currentColor" aria-hidden="true"><path d="${PATHS[name]}"/></svg>`;
const bound = (key) => ({ value: box.draft[key] ?? '', oninput: (event) => (box.draft[key] = event.target.value) });
