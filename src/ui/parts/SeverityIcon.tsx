import type { ReactNode } from 'react';
import type { Severity } from '../../rules/rule';

/** A round cross for an error and a triangle for a warning. */
export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  return (
    <svg className={`icon ${severity}`} viewBox="0 0 16 16" role="img" aria-label={severity}>
      {severity === 'error' ? <circle cx="8" cy="8" r="7.5" /> : <path d="M8 0.5 16 15H0Z" />}
      <path className="glyph" d={severity === 'error' ? 'M5 5l6 6m0-6-6 6' : 'M8 5.500v4.500m0 1.500v2'} />
    </svg>
  );
}
