import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import './app.css';
import { Issues } from './Issues.jsx';
import { Project } from './Project.jsx';

function App() {
  const [status, setStatus] = useState('');
  const Page = location.search === '?project' ? Project : Issues;
  return (
    <>
      <nav>
        <a href="/">Issues</a>
        <a href="/?project">Project</a>
      </nav>
      <main>
        <Page announce={setStatus} />
      </main>
      <p role="status">{status}</p>
    </>
  );
}

createRoot(document.getElementById('root')).render(<App />);
