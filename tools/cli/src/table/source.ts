export interface Row {
  /** Where the row came from, for messages: "row 7". */
  readonly place: string;
  /** What is passed on to the output. The cells of variables hold text that `parse` reads. */
  readonly cells: readonly string[];
  /** Why the variables of this row could not be read. */
  readonly problem?: string;
}

/** The input of a table. */
export interface Source {
  readonly header: readonly string[];
  /** The column of each variable. */
  readonly columns: readonly number[];
  readonly rows: Iterable<Row> | AsyncIterable<Row>;
  /** The fraction that has been read, where the size is known. */
  readonly progress?: () => number;
}
