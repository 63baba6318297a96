package org.lexfactor.tasks.forms;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.lexfactor.format.data.FullFormWriter;
import org.lexfactor.format.data.TaggedForm;
import org.lexfactor.model.FormFormat;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.tasks.io.Sink;

/** Writes forms with their lemmas and tags, each distinct row once. */
public final class FullFormTarget implements FormListing.Target {
  private final Function<List<? extends WordForm>, List<TaggedForm>> tagger;
  private final FullFormWriter writer;
  private final Sink sink;

  /** The rows so far of the last lemma, which may have further entries. */
  private final Set<TaggedForm> lexeme = new LinkedHashSet<>();

  private FullFormTarget(FormColumns columns, FormFormat format, Sink sink) {
    tagger = format == FormFormat.DICTIONARY ? columns::withGrams : columns::tagged;
    this.sink = sink;
    writer = FullFormWriter.of(format);
  }

  /** Writes what some work lists. The values of any columns stand in the place of the tags. */
  public static FormListing.Summary write(
      FormSource source,
      FormColumns columns,
      FormFormat format,
      Sink sink,
      BiFunction<FormListing, FormListing.Target, FormListing.Summary> work) {
    FullFormTarget target = new FullFormTarget(columns, format, sink);
    sink.write(target.writer.opening());
    FormListing.Summary listed = work.apply(new FormListing(source.byLemma(), columns), target);
    target.endLexeme();
    if (format == FormFormat.DICTIONARY) {
      columns.warnOfOtherColumns(source.workers());
    }
    sink.write(target.writer.closing(source.workers()));
    return listed;
  }

  @Override
  public Runnable prepare(List<? extends WordForm> forms) {
    List<TaggedForm> rows = tagger.apply(forms);
    return () -> {
      if (!rows.isEmpty() && !lexeme.isEmpty() && !isOfLastLemma(rows.get(0))) {
        endLexeme();
      }
      lexeme.addAll(rows);
    };
  }

  private boolean isOfLastLemma(TaggedForm row) {
    return lexeme.iterator().next().lemma().equals(row.lemma());
  }

  private void endLexeme() {
    sink.write(writer.lexeme(lexeme));
    lexeme.clear();
  }
}
