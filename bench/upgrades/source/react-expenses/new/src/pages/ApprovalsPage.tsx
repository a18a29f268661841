import { useEffect, useState } from 'react';
import { api, money, type Report } from '../api';
import { Button } from '../components/Button';
import { useToast } from '../components/Toast';

const DECISIONS = [
  { decision: 'returned', label: 'Send back' },
  { decision: 'escalated', label: 'Refer to finance' },
  { decision: 'approved', label: 'Sign off', primary: true },
];

export function ApprovalsPage() {
  const toast = useToast();
  const [reports, setReports] = useState<Report[]>([]);

  useEffect(() => {
    api<Report[]>('reports').then((all) =>
      setReports(all.filter((r) => r.currency === 'USD')),
    );
  }, []);

  async function decide(report: Report, decision: string) {
    await api('reports/decision', 'POST', { id: report.id, decision });
    setReports((all) => all.filter((r) => r.id !== report.id));
    toast(`${report.title} ${decision}`);
  }

  return (
    <>
      <h1>To review</h1>
      <p>Reports from your team, oldest first.</p>
      <section aria-label="Reports">
        {reports.map((report) => (
          <article key={report.id} data-testid={`report-${report.id}`}>
            <header>
              <h3>{report.title}</h3>
              <strong>{money(report.cents, report.currency)}</strong>
            </header>
            <p>
              {report.owner} · {report.items} items
            </p>
            <footer>
              {DECISIONS.map(({ decision, label, primary }) => (
                <Button
                  key={decision}
                  primary={primary}
                  onClick={() => decide(report, decision)}
                >
                  {label}
                </Button>
              ))}
            </footer>
          </article>
        ))}
      </section>
    </>
  );
}
