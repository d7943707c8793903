/** The texts of viewers. */
export const VIEWER_TEXTS = {
  viewerHintScroll: "scroll",
  viewerHintSearch: "search",
  viewerHintMatch: "match",
  viewerHintFind: "find",
  viewerLines: (count: number) => `${count} ${count === 1 ? "line" : "lines"}`,
  viewerFollowing: "following",
  viewerColumn: (column: number) => `column ${column}`,
  viewerPosition: (first: number, last: number, count: number) => `${first}–${last} of ${count}`,
  viewerNotFound: (query: string) => `Not found: ${query}`,
};
