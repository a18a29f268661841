import { DropdownMenu } from 'radix-ui';

export function IssueRow({ issue, onChange, onDelete }) {
  return (
    <li className="issue" data-testid={`issue-${issue.key}`}>
      <span>{issue.key}</span>
      <span className="title">{issue.title}</span>
      <span className="priority">{issue.priority}</span>
      <span className="state">{issue.state}</span>
      <span className="assignee">{issue.assignee ?? 'Unassigned'}</span>
      <DropdownMenu.Root>
        <DropdownMenu.Trigger aria-label="Issue options">⋯</DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content className="panel">
            {issue.state === 'Done' && (
              <DropdownMenu.Item onSelect={() => onChange({ state: 'Todo' })}>Reopen</DropdownMenu.Item>
            )}
            <DropdownMenu.Item onSelect={() => onChange({ assignee: 'You' })}>Assign to me</DropdownMenu.Item>
            <DropdownMenu.Sub>
              <DropdownMenu.SubTrigger>Move to</DropdownMenu.SubTrigger>
              <DropdownMenu.Portal>
                <DropdownMenu.SubContent className="panel">
                  {['Backlog', 'Todo', 'Done'].map((state) => (
                    <DropdownMenu.Item key={state} onSelect={() => onChange({ state })}>
                      {state}
                    </DropdownMenu.Item>
                  ))}
                </DropdownMenu.SubContent>
              </DropdownMenu.Portal>
            </DropdownMenu.Sub>
            <DropdownMenu.Item onSelect={() => onChange({ state: 'Duplicate' })}>Mark as duplicate</DropdownMenu.Item>
            <DropdownMenu.Separator />
            <DropdownMenu.Item onSelect={onDelete}>Delete</DropdownMenu.Item>
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    </li>
  );
}
