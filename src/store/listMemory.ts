import type { Choices } from '../formats/table/fields';

const KEY = 'bayplan.listChoices';
const MOST_LISTS = 50;
/** A sender's codes for types and ports mean the same next week. What a "Y" under DG meant does not. */
const LASTING_VALUE = /^(type|length|pol|pod|status|instruction):/;

/** The planner's choices for earlier load lists, by their headings. */
export function rememberedChoices(): Record<string, Choices> {
  try {
    return { ...JSON.parse(localStorage.getItem(KEY) ?? '{}') };
  } catch {
    return {};
  }
}

export function rememberChoices(signature: string, { columns, values = {}, unit, decimal, weightOf }: Choices): void {
  const lasting = Object.entries(values).filter(([key]) => LASTING_VALUE.test(key));
  const kept = { columns, values: lasting.length ? Object.fromEntries(lasting) : undefined, unit, decimal, weightOf };
  const lists = Object.entries(rememberedChoices()).filter(([other]) => other !== signature);
  if (signature && Object.values(kept).some(Boolean)) lists.push([signature, kept]);
  try {
    localStorage.setItem(KEY, JSON.stringify(Object.fromEntries(lists.slice(-MOST_LISTS))));
  } catch {
    // Without storage the planner is asked again next time.
  }
}
