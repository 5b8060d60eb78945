import './app/no-eval.ts';
import '@fontsource-variable/inter/wght.css';
import './ui/tokens.css';
import './ui/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app/App.tsx';
import { trackOutcomes } from './capture/state/outcomes.ts';
import { trackPolls } from './capture/state/polls.ts';
import { followEvents } from './engine/events.ts';
import { keepQueriesFresh } from './engine/keep-fresh.ts';

keepQueriesFresh();
trackOutcomes();
trackPolls();
void followEvents(new AbortController().signal);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
