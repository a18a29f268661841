import { Popover, Switch } from 'radix-ui';
import { useState } from 'react';
import { api } from './api.js';
import { IssueRow } from './IssueRow.jsx';

const PRIORITIES = ['Low', 'Normal', 'Urgent'];
const ISSUES = [
  { key: 'WEB-7', title: 'Checkout button overlaps the footer', priority: 'Normal', state: 'Todo' },
  { key: 'WEB-8', title: 'Search ignores accents', priority: 'Low', state: 'Todo' },
  { key: 'WEB-9', title: 'Receipts arrive twice', priority: 'Urgent', state: 'Done', assignee: 'Noor' },
];

export function Issues({ announce }) {
  const [issues, setIssues] = useState(ISSUES);
  const [hideDone, setHideDone] = useState(false);
  const [title, setTitle] = useState('');
  const [priority, setPriority] = useState('Normal');

  async function create(fields) {
    await api('POST', '/issues', fields);
    setIssues([...issues, { ...fields, key: `WEB-${issues.length + 7}`, state: 'Todo' }]);
    announce('Board updated');
  }

  async function change(issue, fields) {
    await api('PATCH', `/issues/${issue.key}`, fields);
    setIssues(issues.map((other) => (other === issue ? { ...issue, ...fields } : other)));
    announce('Board updated');
  }

  async function remove(issue) {
    await api('DELETE', `/issues/${issue.key}`);
    setIssues(issues.filter((other) => other !== issue));
    announce('Board updated');
  }

  async function closeSprint() {
    await api('POST', '/sprints/14/close');
    announce('Sprint 14 is closed');
  }

  function submit(event) {
    event.preventDefault();
    create({ title, priority });
  }

  return (
    <>
      <h1>Sprint 14</h1>
      <div className="toolbar">
        <Popover.Root>
          <Popover.Trigger>Display</Popover.Trigger>
          <Popover.Portal>
            <Popover.Content className="panel">
              <label htmlFor="hide-done">Hide finished</label>
              <Switch.Root id="hide-done" className="switch" checked={hideDone} onCheckedChange={setHideDone}>
                <Switch.Thumb />
              </Switch.Root>
            </Popover.Content>
          </Popover.Portal>
        </Popover.Root>
        <button onClick={closeSprint}>Close sprint</button>
      </div>
      <form onSubmit={submit}>
        <input aria-label="Title" value={title} onChange={(event) => setTitle(event.target.value)} />
        <label htmlFor="priority">Priority</label>
        <select id="priority" value={priority} onChange={(event) => setPriority(event.target.value)}>
          {PRIORITIES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <button>Create issue</button>
      </form>
      <ul>
        {issues
          .filter(({ state }) => !hideDone || state !== 'Done')
          .map((issue) => (
            <IssueRow
              key={issue.key}
              issue={issue}
              onChange={(fields) => change(issue, fields)}
              onDuplicate={() => create({ title: issue.title, priority: issue.priority })}
              onDelete={() => remove(issue)}
            />
          ))}
      </ul>
    </>
  );
}
