import '@shared/theme/theme.css';
import '@shared/theme/lesson.css';
import { createRoot } from 'react-dom/client';
import './basket-cases';
import './widget-case';
import { Report } from './report';
import { runAll } from './runner';

const root = createRoot(document.getElementById('root')!);
root.render(<p className="muted">Running the tests…</p>);
void runAll().then((outcomes) => root.render(<Report outcomes={outcomes} />));
