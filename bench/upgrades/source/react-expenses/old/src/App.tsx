import { useEffect, useState } from 'react';
import { ApprovalsPage } from './pages/ApprovalsPage';
import { ExpensesPage } from './pages/ExpensesPage';
import { PayoutPage } from './pages/PayoutPage';

const ROUTES = [
  { path: 'expenses', label: 'My expenses', Page: ExpensesPage },
  { path: 'approvals', label: 'Approvals', Page: ApprovalsPage },
  { path: 'payout', label: 'Reimbursement', Page: PayoutPage },
];

export function App() {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const onChange = () => setHash(location.hash);
    addEventListener('hashchange', onChange);
    return () => removeEventListener('hashchange', onChange);
  }, []);
  const current = ROUTES.find(({ path }) => hash === `#/${path}`) ?? ROUTES[0];

  return (
    <div className="shell">
      <aside>
        <strong>Tallyfold</strong>
        <nav aria-label="Main">
          {ROUTES.map(({ path, label }) => (
            <a
              key={path}
              href={`#/${path}`}
              aria-current={path === current.path ? 'page' : undefined}
            >
              {label}
            </a>
          ))}
        </nav>
        <small>Signed in as Mara Quillon</small>
      </aside>
      <main>
        <current.Page />
      </main>
    </div>
  );
}
