import { useEffect } from 'react';
import { create } from 'zustand';
import type { Ports } from '../../formats/ports';

/** The first screen is drawn before the table of ports is fetched. */
const WAIT_MS = 1500;

const usePorts = create<{ ports?: Ports }>(() => ({}));

/** Without the table the codes stand alone, which is no cause for an error. */
const fetchPorts = (): Promise<void> =>
  import('../../formats/ports')
    .then(async ({ loadPorts }) => usePorts.setState({ ports: await loadPorts() }))
    .catch(() => {});

/** Gives the name of a port by its code, once that is known. */
export function usePortNames(when: 'now' | 'soon' = 'now'): (code: string) => string | undefined {
  const { ports } = usePorts();
  useEffect(() => {
    const timer = setTimeout(fetchPorts, when === 'now' ? 0 : WAIT_MS);
    return (): void => clearTimeout(timer);
  }, [when]);
  return (code) => ports?.byCode(code)?.name.replace(/\s*\(.*/, '');
}
