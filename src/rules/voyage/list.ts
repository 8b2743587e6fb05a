/** The checks that belong to a passage or a port stay, and not to one condition. */
export const VOYAGE_RULES = [
  { id: 'consumables', title: 'Fuel and water' },
  { id: 'arrival', title: 'Arrival condition' },
  { id: 'cargo-work', title: 'Cargo work' },
];
