import { useState } from 'react';
import {
  Button,
  Input,
  Menu,
  MenuButton,
  MenuItem,
  MenuItems,
  Popover,
  PopoverButton,
  PopoverPanel,
} from '@headlessui/react';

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
      <span className="on-hover">
        <Button onClick={act('star', 'starred')}>Star</Button>
      </span>
      <Menu>
        <MenuButton aria-label={`Options for ${post.title}`}>⋮</MenuButton>
        <MenuItems anchor="bottom end" className="panel">
          <MenuItem>
            <button onClick={act('send', 'sent to everyone')}>Send now</button>
          </MenuItem>
          <MenuItem>
            <button onClick={act('test', 'sent to you')}>Send test email</button>
          </MenuItem>
          {!post.sent && (
            <MenuItem>
              <button onClick={act('delete', 'deleted')}>Delete</button>
            </MenuItem>
          )}
        </MenuItems>
      </Menu>
    </li>
  );
}

export function Posts({ save }) {
  const [query, setQuery] = useState('');
  return (
    <>
      <h1>Posts</h1>
      <Popover>
        <PopoverButton>Find</PopoverButton>
        <PopoverPanel anchor="bottom start" className="panel">
          <Input
            type="search"
            aria-label="Search posts"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
        </PopoverPanel>
      </Popover>
      <ul>
        {POSTS.filter((post) => post.title.includes(query)).map((post) => (
          <Post key={post.id} post={post} save={save} />
        ))}
      </ul>
    </>
  );
}
