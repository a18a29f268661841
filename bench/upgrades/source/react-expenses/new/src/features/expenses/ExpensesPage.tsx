import { useEffect, useState } from 'react';
import { api, CATEGORIES, money, type Expense } from '../../api';
import { Button } from '../../components/Button';
import { Stat } from '../../components/Stat';
import { useToast } from '../../components/Toast';
import { ExpenseDialog } from './ExpenseDialog';
import { ExpenseRow } from './ExpenseRow';
import styles from './expenses.module.css';

const COLUMNS = ['Paid to', 'Category', 'Date', 'Status', 'Amount', 'Actions'];

export function ExpensesPage() {
  const toast = useToast();
  const [expenses, setExpenses] = useState<Expense[]>([]);
  const [query, setQuery] = useState('');
  const [category, setCategory] = useState('');
  const [adding, setAdding] = useState(false);

  useEffect(() => {
    api<Expense[]>('expenses').then(setExpenses);
  }, []);

  const shown = expenses.filter(
    (e) =>
      e.merchant.toLowerCase().includes(query.toLowerCase()) &&
      (!category || e.category === category),
  );
  const unsent = shown
    .filter((e) => e.status === 'draft')
    .reduce((sum, e) => sum + e.cents, 0);
  const total = shown.reduce((sum, e) => sum + e.cents, 0);

  async function add(draft: Omit<Expense, 'id' | 'status'>) {
    await api('expenses', 'POST', draft);
    setExpenses((all) => [
      ...all,
      { ...draft, id: all.at(-1)!.id + 1, status: 'draft' },
    ]);
    setAdding(false);
    toast('Expense saved');
  }

  async function submit(id: number) {
    await api('expenses/submit', 'POST', { id });
    setExpenses((all) =>
      all.map((e) => (e.id === id ? { ...e, status: 'submitted' } : e)),
    );
  }

  async function remove(id: number) {
    await api('expenses', 'DELETE', { id });
    setExpenses((all) => all.filter((e) => e.id !== id));
    toast('Expense deleted');
  }

  async function importCard() {
    const { added } = await api<{ added: number }>('expenses/import', 'POST');
    toast(`${added} new card transactions`);
  }

  return (
    <>
      <header className={styles.header}>
        <h1>Spending</h1>
        <Button testId="import-csv" onClick={importCard}>
          Import card CSV
        </Button>
        <Button
          primary
          testId="expenses-create"
          onClick={() => setAdding(true)}
        >
          Log a purchase
        </Button>
      </header>
      <dl className={styles.stats}>
        <Stat name="unsent" label="Not yet sent" value={money(unsent)} />
        <Stat name="sum" label="This month" value={money(total)} />
      </dl>
      <div className={styles.filters}>
        <input
          type="search"
          placeholder="Find a shop or supplier"
          value={query}
          onChange={(e) => setQuery(e.target.value)}
        />
        <select
          aria-label="Filter by category"
          value={category}
          onChange={(e) => setCategory(e.target.value)}
        >
          <option value="">All categories</option>
          {CATEGORIES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <table className={styles.table}>
        <thead>
          <tr>
            {COLUMNS.map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((expense) => (
            <ExpenseRow
              key={expense.id}
              expense={expense}
              onSubmit={submit}
              onRemove={remove}
            />
          ))}
        </tbody>
      </table>
      {adding && (
        <ExpenseDialog onSave={add} onClose={() => setAdding(false)} />
      )}
    </>
  );
}
