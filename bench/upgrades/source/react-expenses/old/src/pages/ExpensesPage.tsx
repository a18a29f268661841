import { useEffect, useState } from 'react';
import { api, CATEGORIES, money, type Expense } from '../api';
import { ExpenseForm } from '../components/ExpenseForm';
import { useToast } from '../components/Toast';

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

  async function exportCsv() {
    await api('expenses/export', 'POST', { ids: shown.map((e) => e.id) });
    toast('Your export is on its way');
  }

  return (
    <>
      <header className="page-header">
        <h1>My expenses</h1>
        <button className="btn" data-testid="export-csv" onClick={exportCsv}>
          Export CSV
        </button>
        <button
          className="btn btn-primary"
          data-testid="new-expense"
          onClick={() => setAdding(true)}
        >
          New expense
        </button>
      </header>
      <div className="filters">
        <input
          type="search"
          placeholder="Search merchants"
          value={query}
          onChange={(e) => setQuery(e.target.value)}
        />
        <select
          id="category-filter"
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
      <table className="expense-table">
        <thead>
          <tr>
            {[
              'Date',
              'Merchant',
              'Category',
              'Amount',
              'Status',
              'Actions',
            ].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((expense) => (
            <tr key={expense.id} data-testid={`row-${expense.id}`}>
              <td>{expense.date}</td>
              <td className="merchant">{expense.merchant}</td>
              <td>{expense.category}</td>
              <td className="amount">{money(expense.cents)}</td>
              <td>
                <span className={`badge badge-${expense.status}`}>
                  {expense.status}
                </span>
              </td>
              <td>
                {expense.status === 'draft' && (
                  <>
                    <button
                      data-testid={`submit-${expense.id}`}
                      onClick={() => submit(expense.id)}
                    >
                      Submit
                    </button>
                    <button
                      aria-label={`Delete ${expense.merchant}`}
                      onClick={() => remove(expense.id)}
                    >
                      ×
                    </button>
                  </>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        Total: <strong data-testid="total">{money(total)}</strong>
      </p>
      {adding && <ExpenseForm onSave={add} onClose={() => setAdding(false)} />}
    </>
  );
}
