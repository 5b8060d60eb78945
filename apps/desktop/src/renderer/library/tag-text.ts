import { tagSchema } from '@framecap/shared/model/session';

const MOST_TAGS = 50;

export function parseTags(text: string): string[] {
  const tags = text.split(',').map((tag) => tag.trim());
  return [...new Set(tags.filter(Boolean))];
}

export function tagsProblem(tags: readonly string[]): string | null {
  if (tags.length > MOST_TAGS) return `A session can have ${MOST_TAGS} tags. Remove ${tags.length - MOST_TAGS}.`;
  const tooLong = tags.some((tag) => !tagSchema.safeParse(tag).success);
  return tooLong ? `A tag can have ${tagSchema.maxLength} characters. Shorten it, or part it with a comma.` : null;
}
