// Text in scripts that are written from right to left.

const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;

/** By its first letter, as Unicode's bidirectional algorithm decides a paragraph's direction. */
export const readsRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? "");

/** The words of one line from left to right, for a typesetter that shapes each word but does not reorder them. */
export function wordsAsSeen(text: string): string[] {
  const backwards = readsRightToLeft(text);
  const runs: { backwards: boolean; words: string[] }[] = [];
  for (const word of text.split(" ")) {
    const last = runs.at(-1);
    // A number or a mark goes with the words before it.
    const direction = /\p{L}/u.test(word) ? readsRightToLeft(word) : (last?.backwards ?? backwards);
    if (last?.backwards === direction) last.words.push(word);
    else runs.push({ backwards: direction, words: [word] });
  }
  return (backwards ? runs.reverse() : runs).flatMap((run) => (run.backwards ? run.words.reverse() : run.words));
}
