import { money, type Expense } from '../../api';
import { Button } from '../../components/Button';
import styles from './expenses.module.css';

interface Props {
  expense: Expense;
  onSubmit: (id: number) => void;
  onRemove: (id: number) => void;
}

export function ExpenseRow({ expense, onSubmit, onRemove }: Props) {
  const { id, merchant, status } = expense;
  return (
    <tr data-testid={`expense-${id}`}>
      <td className={styles.payee}>{merchant}</td>
      <td>{expense.category}</td>
      <td>{expense.date}</td>
      <td>
        <span className={styles.pill} data-status={status}>
          {status}
        </span>
      </td>
      <td className={styles.number}>{money(expense.cents)}</td>
      <td>
        {status === 'draft' && (
          <>
            <Button testId={`expense-${id}-send`} onClick={() => onSubmit(id)}>
              Send for review
            </Button>
            <Button
              aria-label={`Discard draft from ${merchant}`}
              onClick={() => onRemove(id)}
            >
              ×
            </Button>
          </>
        )}
      </td>
    </tr>
  );
}
