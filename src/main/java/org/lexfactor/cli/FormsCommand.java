package org.lexfactor.cli;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.format.table.TableWriter;
import org.lexfactor.model.FormFormat;
import org.lexfactor.morphology.census.Count;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.FormCounter;
import org.lexfactor.tasks.forms.FormListing;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.FullFormTarget;
import org.lexfactor.tasks.forms.GrammarForms;
import org.lexfactor.tasks.io.SourceFormat;
import org.lexfactor.tasks.io.TableTarget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "List each word form, with its entry, its rules or tag, and its features.",
      "Exits with 1 if there is none."
    },
    footer = "  lexfactor forms --show NUM --show CASE lexicon-samples/german")
final class FormsCommand extends SourceCommand {
  @Mixin TableOptions.ShowOption shown = new TableOptions.ShowOption();
  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--to",
      order = 11,
      paramLabel = "FORMAT",
      description =
          "Write a table as tsv, csv, jsonl, text or html, or full forms as unimorph, analyses, lexc or dictionary"
              + " (default: by -o's extension, else text on a terminal and tsv elsewhere).")
  @Nullable String to;

  @Option(
      names = "--count",
      order = 2,
      description = "Only count each entry's forms, however many there are.")
  boolean counts;

  @Option(
      names = "--sample",
      order = 3,
      paramLabel = "N",
      converter = Converters.SampleSize.class,
      description = "List N forms at random. That needs no bound, on any grammar.")
  @Nullable Integer sample;

  @Option(
      names = "--seed",
      order = 4,
      paramLabel = "N",
      description = "Draw another sample; the same seed gives the same one (default: 0).")
  @Nullable Long seed;

  @Override
  SourceFormat from() {
    return input.from;
  }

  @Override
  void check(boolean isGrammar) {
    options.checkFormat(isGrammar);
    if (counts && (sample != null || !shown.paths.isEmpty())) {
      throw usage("--count lists no forms, so it takes neither --sample nor --show");
    }
    if (seed != null && sample == null) {
      throw usage("--seed picks a sample; ask for one with --sample");
    }
  }

  @Override
  Outcome run(Session session, FormSource source) {
    return counts ? count(session, source) : list(session, source);
  }

  private TableFormat table(Session session, List<String> others) {
    return session.formats().ofTable(Converters.format(TableFormat.class, to, others));
  }

  private Outcome count(Session session, FormSource source) {
    TableWriter writer = table(session, List.of()).writer(source.name(), FormCounter.COLUMNS);
    List<FormCounter.Counted> counted =
        TableTarget.write(
            session.outputs().report(),
            writer,
            target -> {
              List<FormCounter.Counted> all = source.count();
              target.prepare(Lists.transform(all, FormCounter.Counted::row)).run();
              return all;
            });
    boolean isWhole = counted.stream().allMatch(FormCounter.Counted::isWhole);
    Count total = counted.stream().map(FormCounter.Counted::count).reduce(Count.ZERO, Count::plus);
    return new Outcome(
        isWhole && !total.exceeds(0) ? Main.NO : Main.DONE,
        "counted "
            + total.describe("form", isWhole)
            + " of "
            + Quantity.of(source.entries().size(), "entry")
            + failures(counted.stream().filter(FormCounter.Counted::hasFailed).count()));
  }

  private FormListing.Summary list(FormListing listing, FormListing.Target target) {
    return sample == null
        ? listing.run(target)
        : listing.sample(sample, requireNonNullElse(seed, 0L), target);
  }

  private FormListing.Summary write(Session session, FormSource source) {
    FormColumns columns = new FormColumns(shown.paths, source);
    Optional<FormFormat> fullForms = session.formats().ofFullForms(to);
    if (fullForms.isPresent()) {
      return FullFormTarget.write(
          source, columns, fullForms.get(), session.outputs().report(), this::list);
    }
    TableWriter writer =
        table(session, Converters.names(FormFormat.class))
            .paradigmWriter(source.name(), columns.names());
    return TableTarget.write(
        session.outputs().report(),
        writer,
        target ->
            list(
                new FormListing(source, columns),
                forms -> target.prepare(Lists.transform(forms, columns::row))));
  }

  private Outcome list(Session session, FormSource source) {
    FormListing.Summary listed = write(session, source);
    return new Outcome(
        listed.rows() == 0 ? Main.NO : Main.DONE,
        (sample == null ? "listed " : "sampled ")
            + Quantity.of(listed.rows(), "form")
            + " of "
            + Quantity.of(source.entries().size(), "entry")
            + shareOfWords(listed, source)
            + failures(listed.failed()));
  }

  private String shareOfWords(FormListing.Summary listed, FormSource source) {
    if (options.grammar.onlyWords
        || listed.rows() == 0
        || !(source instanceof GrammarForms grammar)
        || grammar.job().deriver().ruleSet().words().isEmpty()) {
      return "";
    }
    return listed.words() == listed.rows()
        ? "; all are words"
        : "; "
            + Quantity.of(listed.words())
            + (listed.words() == 1 ? " is a word" : " are words")
            + " (see --words)";
  }
}
