import type { ReactNode } from 'react';
import { prefer, usePreferences } from '../../store/preferences';

/** The style sheet puts each step's number on the part of the screen that it speaks of. */
export function Welcome(): ReactNode {
  if (usePreferences(({ welcomed }) => welcomed)) return null;
  return (
    <section className="welcome" aria-label="Four things to try">
      <header>
        <b>Four things to try</b>
        <button className="link" onClick={() => prefer({ welcomed: true })}>
          Got it
        </button>
      </header>
      <ol>
        <li>Drag a box from the list into a bay.</li>
        <li>Let Auto-plan stow the others.</li>
        <li>Watch the gauges follow each move.</li>
        <li>Export the plan for the terminal.</li>
      </ol>
    </section>
  );
}
