import { Select, Switch } from 'radix-ui';
import { useState } from 'react';
import { api } from './api.js';
import { Confirm } from './Confirm.jsx';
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
        <label htmlFor="hide-done">Hide finished</label>
        <Switch.Root id="hide-done" className="switch" checked={hideDone} onCheckedChange={setHideDone}>
          <Switch.Thumb />
        </Switch.Root>
        <Confirm
          title="Close Sprint 14?"
          description="Please confirm that the sprint is over."
          action="Yes, close it"
          onConfirm={closeSprint}
        >
          <button>Close sprint</button>
        </Confirm>
      </div>
      <form onSubmit={submit}>
        <input aria-label="Title" value={title} onChange={(event) => setTitle(event.target.value)} />
        <label htmlFor="priority">Priority</label>
        <Select.Root value={priority} onValueChange={setPriority}>
          <Select.Trigger id="priority">
            <Select.Value />
            <Select.Icon />
          </Select.Trigger>
          <Select.Portal>
            <Select.Content className="panel" position="popper">
              <Select.Viewport>
                {PRIORITIES.map((name) => (
                  <Select.Item key={name} value={name}>
                    <Select.ItemText>{name}</Select.ItemText>
                  </Select.Item>
                ))}
              </Select.Viewport>
            </Select.Content>
          </Select.Portal>
        </Select.Root>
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
              onDelete={() => remove(issue)}
            />
          ))}
      </ul>
    </>
  );
}
