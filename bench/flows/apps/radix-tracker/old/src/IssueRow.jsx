import { DropdownMenu } from 'radix-ui';

export function IssueRow({ issue, onChange, onDuplicate, onDelete }) {
  return (
    <li className="issue" data-testid={`issue-${issue.key}`}>
      <span>{issue.key}</span>
      <span className="title">{issue.title}</span>
      <span className="priority">{issue.priority}</span>
      <span className="state">{issue.state}</span>
      <span className="assignee">{issue.assignee ?? 'Unassigned'}</span>
      <button onClick={() => onChange({ assignee: 'You' })}>Assign to me</button>
      <button onClick={() => onChange({ state: 'Backlog' })}>Move to backlog</button>
      <button onClick={onDuplicate}>Duplicate</button>
      <DropdownMenu.Root>
        <DropdownMenu.Trigger aria-label="Issue options">⋯</DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content className="panel">
            {issue.state === 'Done' && (
              <DropdownMenu.Item onSelect={() => onChange({ state: 'Todo' })}>Reopen</DropdownMenu.Item>
            )}
            <DropdownMenu.Item onSelect={onDelete}>Delete</DropdownMenu.Item>
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    </li>
  );
}
