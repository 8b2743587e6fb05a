import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { nameOf } from '../../model/box';
import { dischargePortOf } from '../../model/plan';
import { layoutOf } from '../../model/slots';
import { stowageAt } from '../../model/timeline';
import type { Box } from '../../model/types';
import { counted } from '../../model/words';
import { thePlan } from '../../store/plan';
import { goToCall, goToSlot, select, setView, shownStowage, theView } from '../../store/view';
import { matcher } from '../panels/loadGroups';

interface Hit {
  text: string;
  detail: string;
  go: () => void;
}

const BOXES_LISTED = 8;

/** Goes to a box, at another call if it is not on board at this one. */
function reveal(box: Box): void {
  if (!shownStowage().positionOf(box.key)) goToCall(box.load ?? 0, box.load === null ? 'arrival' : 'departure');
  const position = stowageAt(thePlan(), theView().call, theView().phase).positionOf(box.key);
  if (position) goToSlot(position);
  select([box.key]);
  setView({ right: 'box' });
}

function hitsFor(query: string): Hit[] {
  if (query.trim().length < 2) return [];
  const plan = thePlan();
  const stowage = shownStowage();
  const slot = layoutOf(plan.ship).find(query.trim().padStart(7, query.trim().length === 6 ? '0' : ' '));
  const matches = Object.values(plan.boxes).filter(matcher(plan, query.replace(/^([a-z]{4}) (?=\d)/i, '$1')));
  const here = matches.filter((box) => stowage.positionOf(box.key) ?? box.load === theView().call);
  const selectAll = (): void => setView({ selection: new Set(here.map(({ key }) => key)), right: 'box' });
  return [
    ...(slot
      ? [
          {
            text: `Slot ${slot.code}`,
            detail: '',
            go: () => goToSlot(slot.code, stowage.byStack[slot.stack].find((stowed) => stowed.slot === slot)?.box.key),
          },
        ]
      : []),
    ...[...new Set([...here, ...matches])].slice(0, BOXES_LISTED).map((box) => ({
      text: nameOf(box),
      detail: `${box.type} to ${dischargePortOf(plan, box)}, ${stowage.positionOf(box.key) ?? 'not on board'}`,
      go: () => reveal(box),
    })),
    ...(here.length > 1
      ? [{ text: `Select ${counted(here.length, 'box')}`, detail: 'at this call', go: selectAll }]
      : []),
  ];
}

export function Find(): ReactNode {
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const asked = useDeferredValue(query);
  const hits = useMemo(() => hitsFor(asked), [asked]);
  const take = (hit: Hit | undefined): void => {
    hit?.go();
    setQuery('');
    requestAnimationFrame(() => document.querySelector<HTMLElement>('.canvas')?.focus());
  };
  return (
    <div className="find">
      <input
        id="find"
        type="search"
        role="combobox"
        autoComplete="off"
        aria-label="Find a box or slot"
        aria-expanded={hits.length > 0}
        aria-controls="hits"
        aria-activedescendant={hits[active] && `hit-${active}`}
        placeholder="Find a box, slot, port or type"
        value={query}
        onChange={({ target }) => (setQuery(target.value), setActive(0))}
        onBlur={() => setQuery('')}
        onKeyDown={({ key }) => {
          if (key === 'Enter') take(hitsFor(query)[active]);
          if (key === 'ArrowDown' || key === 'ArrowUp')
            setActive((active + (key === 'ArrowDown' ? 1 : hits.length - 1)) % Math.max(1, hits.length));
        }}
      />
      <div id="hits" className="menu" role="listbox" aria-label="Found" hidden={!hits.length}>
        {hits.map((hit, index) => (
          <div
            key={index}
            id={`hit-${index}`}
            className="menu-item"
            role="option"
            aria-selected={index === active}
            onPointerDown={() => take(hit)}
          >
            <span className="mono">{hit.text}</span>
            <small>{hit.detail}</small>
          </div>
        ))}
      </div>
      {asked.trim().length > 1 && !hits.length && (
        <div className="menu" role="status">
          <div className="menu-item">Nothing matches.</div>
        </div>
      )}
    </div>
  );
}
