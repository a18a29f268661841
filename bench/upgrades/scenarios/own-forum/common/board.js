const BOARDS = ['Glazes', 'Kilns', 'Wheel work'];
const topics = [
  [11, 'Celadon crazing after a week', 'Glazes', 'mossware', 14],
  [12, 'Cone 6 schedule for a small kiln', 'Kilns', 'ashlark', 31],
  [13, 'Centring more than five kilos', 'Wheel work', 'tallpots', 9],
  [14, 'Replacing elements yourself', 'Kilns', 'brickbat', 22],
  [15, 'Matte white that does not stain', 'Glazes', 'ashlark', 5],
].map(([id, title, board, author, votes]) => ({ id, title, board, author, votes, body: 'Test tiles and notes so far. What would you try next?', replies: [] }));
topics[0].replies = [
  { id: 1, author: 'brickbat', text: 'Add five percent silica and test again.', likes: 6 },
  { id: 2, author: 'tallpots', text: 'Mine stopped when I changed the clay body.', likes: 2 },
  { id: 3, author: 'slipjoy', text: 'Let the kiln cool overnight before opening.', likes: 4 },
];
const view = { query: '', board: '', top: false };
const api = (method, resource, body) => fetch(`/api/${resource}.json`, { method, body: JSON.stringify(body) });
const listed = () =>
  topics
    .filter((t) => t.title.toLowerCase().includes(view.query.toLowerCase()) && (!view.board || t.board === view.board))
    .sort((a, b) => (view.top ? b.votes - a.votes : 0));
const openTopic = () => topics.find((t) => t.id === Number(location.hash.match(/\d+/)?.[0]));

async function createTopic(draft) {
  await api('POST', 'topics', draft);
  const topic = { ...draft, id: 11 + topics.length, author: 'wrenclay', votes: 0, replies: [] };
  topics.unshift(topic);
  return topic;
}
async function addReply(topic, text) {
  await api('POST', 'replies', { topic: topic.id, text });
  topic.replies.push({ id: topic.replies.length + 1, author: 'wrenclay', text, likes: 0 });
}
async function upvote(topic) {
  await api('POST', 'votes', { topic: topic.id });
  topic.votes++;
}
async function like(reply) {
  await api('POST', 'votes', { reply: reply.id });
  reply.likes++;
}
