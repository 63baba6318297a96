package org.lexfactor.format.table;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A notation for tables. */
public enum TableFormat {
  TSV("tsv", "tab"),
  CSV("csv"),
  JSONL("jsonl", "ndjson"),
  TEXT("txt"),
  HTML("html", "htm");

  private final ImmutableList<String> extensions;

  TableFormat(String... extensions) {
    this.extensions = ImmutableList.copyOf(extensions);
  }

  public static Optional<TableFormat> ofExtension(String extension) {
    return Arrays.stream(values())
        .filter(format -> format.extensions.contains(extension))
        .findFirst();
  }

  public boolean isForPeople() {
    return this == TEXT || this == HTML;
  }

  /** Returns a writer. Only a web page shows the title. */
  public TableWriter writer(String title, List<String> columns) {
    return writer(title, "", columns);
  }

  /** Returns a writer for a table whose summary is known before its rows, for the page to show. */
  public TableWriter writer(String title, String summary, List<String> columns) {
    return switch (this) {
      case TSV -> new TsvWriter(columns);
      case CSV -> new CsvWriter(columns);
      case JSONL -> new JsonLinesWriter(columns);
      case TEXT -> new AlignedWriter(columns);
      case HTML -> new PageWriter(title, summary, columns, PageWriter.Layout.ROWS);
    };
  }

  /** Returns a writer whose batches are each the derivations of one entry. */
  public TableWriter paradigmWriter(String title, List<String> columns) {
    return this == HTML
        ? new PageWriter(title, "", columns, PageWriter.Layout.PARADIGMS)
        : writer(title, columns);
  }
}
