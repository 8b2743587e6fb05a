import type { StackContents } from '../../model/stackContents';

/** Says that loaded stacks lack a limit. With no count, so that a voyage's report says it once. */
export function lacking(
  limit: string,
  byStack: readonly StackContents[],
  lacks: (contents: StackContents, stack: number) => boolean,
): string[] {
  const found = byStack.flatMap((contents, stack) => (contents.length ? [lacks(contents, stack)] : []));
  if (!found.includes(true)) return [];
  return [`The profile has no ${limit} for ${found.includes(false) ? 'some' : 'any'} of the loaded stacks`];
}
