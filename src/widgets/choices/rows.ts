import type { Widget } from "../../core/widget.ts";
import type { RowCursor } from "../../kit/rows/cursor.ts";
import type { Finder } from "./finder.ts";
import type { OptionReader } from "./options.ts";
import type { SearchResults } from "./search.ts";

/** What the parts of `OptionRows` see of it. */
export interface Rows {
  readonly owner: Widget & { readonly error?: string | undefined };
  readonly options: OptionReader<unknown>;
  readonly finder: Finder;
  readonly results: Pick<SearchResults<unknown>, keyof Finder | "forget"> | undefined;
  readonly cursor: RowCursor;
}
