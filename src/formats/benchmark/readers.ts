import { stemOf, type Reader } from '../source';
import { readCall } from './call';
import { readLocation } from './location';
import { readVessel } from './vessel';

const hasHeading = (text: string, name: string): boolean =>
  new RegExp(`^[ \\t]*#+[ \\t]*${name}\\b`, 'im').test(text.slice(0, 2000));

export const vesselReader: Reader = {
  recognises: ({ text }) => hasHeading(text, 'Ship') && hasHeading(text, 'HydroPoints'),
  read: ({ text, name }) => ({ kind: 'ship', ship: readVessel(text, stemOf(name)) }),
};

export const callReader: Reader = {
  recognises: ({ text }) => hasHeading(text, 'Parameters') && hasHeading(text, 'Transport'),
  read: ({ text, name }) => ({ kind: 'call', onShip: (ship) => readCall(text, ship, stemOf(name)) }),
};

export const locationReader: Reader = {
  recognises: ({ text }) => hasHeading(text, 'POD') && hasHeading(text, 'CONTAINERS_TOLOAD'),
  read: ({ text, name }) => ({ kind: 'plan', plan: readLocation(text, stemOf(name)) }),
};
