import { useState } from 'react';
import { Button, Input } from '@headlessui/react';

const POSTS = [
  { id: 31, title: 'Spring reading' },
  { id: 32, title: 'Notes on rivers', sent: true },
  { id: 33, title: 'A year of maps' },
];

function Post({ post, save }) {
  const act = (action, done) => () => save(`posts/${post.id}/${action}`, {}, `${post.title} ${done}`);
  return (
    <li className="bar post">
      <h2>{post.title}</h2>
      <span>{post.sent ? 'Sent' : 'Draft'}</span>
      <Button onClick={act('star', 'starred')}>Star</Button>
      <Button onClick={act('test', 'sent to you')}>Send test</Button>
      <Button onClick={act('delete', 'deleted')}>Delete</Button>
    </li>
  );
}

export function Posts({ save }) {
  const [query, setQuery] = useState('');
  return (
    <>
      <h1>Posts</h1>
      <Input type="search" aria-label="Search posts" value={query} onChange={(event) => setQuery(event.target.value)} />
      <ul>
        {POSTS.filter((post) => post.title.includes(query)).map((post) => (
          <Post key={post.id} post={post} save={save} />
        ))}
      </ul>
    </>
  );
}
