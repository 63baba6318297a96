package org.lexfactor.tasks.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.grammar.Written;
import org.lexfactor.grammar.spelling.IrregularRow;
import org.lexfactor.tasks.io.FolderDraft;

/** Writes all of an export but its lexicon, in the user's own layout and words. */
final class GrammarCopy {
  private static final Pattern CODING =
      Pattern.compile("(?i)\\A((?:.*\\R)??\\h*;.*?coding[:=]\\h*)[\\w.-]*\\w");

  private final LoadedGrammar grammar;
  private final KeptRules kept;
  private final NeededFiles needed;
  private final ExportLayout layout;

  GrammarCopy(LoadedGrammar grammar, KeptRules kept, NeededFiles needed) {
    this.grammar = grammar;
    this.kept = kept;
    this.needed = needed;
    layout = new ExportLayout(needed.paths());
  }

  /** Returns the file that the copy will load its entries from. */
  Path lexicon() {
    return layout.freePlace("full-forms", ".tdl");
  }

  /** Writes a copy whose lexicon has this many entries, and needs these further types. */
  void writeTo(FolderDraft folder, long entries, String classes) {
    Path top = layout.placeOf(grammar.aceConfig().top()).orElseThrow();
    String additions = block(":instance :status lex-entry", top, lexicon(), ":instance");
    if (!classes.isEmpty()) {
      Path types = layout.freePlace("classes", ".tdl");
      folder.write(types, classes);
      additions = block(":type", top, types, ":type") + additions;
    }
    for (NeededFiles.Source file : needed.files()) {
      Path place = layout.placeOf(file.path()).orElseThrow();
      if (file.text() == null) {
        folder.write(place, out -> Files.copy(file.path(), out));
      } else {
        String text = CODING.matcher(layout.relocated(file, place)).replaceFirst("$1utf-8");
        folder.write(place, place.equals(top) ? text + additions : text);
      }
    }
    Path table = layout.freePlace("irregs", ".tab");
    folder.write(table, irregularRows());
    folder.write(
        ExportLayout.CONFIG,
        new ExportConfig(grammar.aceConfig(), kept, needed.splits(), layout)
            .text(needed.blocks(), table, entries));
  }

  private static String block(String begin, Path top, Path included, String end) {
    return "\n:begin %s.\n:include \"%s\".\n:end %s.\n"
        .formatted(begin, ExportLayout.way(top, included), end);
  }

  private String irregularRows() {
    return grammar.rules().stream()
        .filter(rule -> kept.stays(rule.name()))
        .flatMap(rule -> rule.rows().stream())
        .flatMap(
            row ->
                needed.splits().namesFor(row.rule(), Written.RULES).stream()
                    .map(
                        rule ->
                            new IrregularRow(row.form(), rule, row.stem(), row.position()) + "\n"))
        .collect(Collectors.joining("", "\"\n", "\"\n"));
  }
}
