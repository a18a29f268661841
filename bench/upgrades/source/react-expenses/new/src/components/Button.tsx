import type { ComponentProps } from 'react';

type Props = ComponentProps<'button'> & { primary?: boolean; testId?: string };

export function Button({ primary, testId, ...rest }: Props) {
  return (
    <button
      className={primary ? 'btn btn-primary' : 'btn'}
      data-testid={testId}
      {...rest}
    />
  );
}
