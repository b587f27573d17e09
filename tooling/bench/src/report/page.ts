/** The page with what lies between each named pair of markers written anew. */
export function rewritePage(page: string, sections: Record<string, string>): string {
  return Object.entries(sections).reduce((text, [name, section]) => {
    const [opening, closing] = [`<!-- written by the benchmark: ${name} -->`, `<!-- end of ${name} -->`];
    const [begin, end] = [text.indexOf(opening), text.indexOf(closing)];
    if (begin < 0 || end < begin) throw new Error(`the page needs the lines ${opening} and ${closing}`);
    return [text.slice(0, begin) + opening, section, text.slice(end)].join("\n\n");
  }, page);
}
