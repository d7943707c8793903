// The Unicode data, each part unpacked on first use: most programs never need it, and it costs milliseconds.
// The bundler turns each `require` into a lazy initialiser inside the bundle; none is left at run time.

function lazy<T>(load: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= load();
    return value;
  };
}

// As a literal, a pattern would have its property tables looked up while the file is parsed.
const lazyPattern = (source: string): (() => RegExp) => lazy(() => new RegExp(source, "u"));

type Segmenter = { splitGraphemes(text: string): Iterator<string, void> };
type WidthTable = { eastAsianWidth(codePoint: number): number };

export const splitter = lazy(() => (require("unicode-segmenter/grapheme") as Segmenter).splitGraphemes);
export const widthLookup = lazy(() => (require("get-east-asian-width") as WidthTable).eastAsianWidth);
export const zeroWidth = lazyPattern(String.raw`[\p{Mn}\p{Me}\p{Cf}\p{Default_Ignorable_Code_Point}]`);
export const emojiStyle = lazyPattern(String.raw`^\p{Emoji}\uFE0F`);
