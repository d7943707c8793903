interface UnicodeTables {
  splitGraphemes(text: string): Iterator<string, void>;
  eastAsianWidth(codePoint: number): number;
  zeroWidth: RegExp;
  emojiStyle: RegExp;
}

let tables: UnicodeTables | undefined;

/**
 * The Unicode data, unpacked on first use: most programs never need it, and it costs milliseconds.
 * The bundler turns each `require` into a lazy initialiser inside the bundle; none is left at run time.
 */
export function unicodeTables(): UnicodeTables {
  tables ??= {
    splitGraphemes: (require("unicode-segmenter/grapheme") as UnicodeTables).splitGraphemes,
    eastAsianWidth: (require("get-east-asian-width") as UnicodeTables).eastAsianWidth,
    zeroWidth: unicodePattern(String.raw`[\p{Mn}\p{Me}\p{Cf}\p{Default_Ignorable_Code_Point}]`),
    emojiStyle: unicodePattern(String.raw`^\p{Emoji}\uFE0F`),
  };
  return tables;
}

// As literals, these would have their property tables looked up while the file is parsed.
const unicodePattern = (source: string): RegExp => new RegExp(source, "u");
