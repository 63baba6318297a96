package org.lexfactor.cli;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.table.TableWriter;
import org.lexfactor.morphology.census.Count;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.FormCounter;
import org.lexfactor.tasks.forms.FormListing;
import org.lexfactor.tasks.io.TableTarget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "List each word form, with its entry, rules and features.",
      "Exits with 1 if there is none."
    },
    footer = "  lexfactor forms --show NUM --show CASE lexicon-samples/german")
final class FormsCommand extends GrammarCommand {
  @Mixin TableOptions.ShowOption shown = new TableOptions.ShowOption();
  @Mixin TableOptions table = new TableOptions();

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
  void check() {
    if (counts && (sample != null || !shown.paths.isEmpty())) {
      throw usage("--count lists no forms, so it takes neither --sample nor --show");
    }
    if (seed != null && sample == null) {
      throw usage("--seed picks a sample; ask for one with --sample");
    }
  }

  @Override
  Outcome run(Session session, GrammarJob job) {
    return counts ? count(session, job) : list(session, job);
  }

  private Outcome count(Session session, GrammarJob job) {
    TableWriter writer =
        session.formats().ofTable(table).writer(job.grammar().name(), FormCounter.COLUMNS);
    List<FormCounter.Counted> counted =
        TableTarget.write(
            session.outputs().report(),
            writer,
            target -> {
              List<FormCounter.Counted> all = FormCounter.count(job);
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
            + Quantity.of(job.entries().size(), "entry")
            + failures(counted.stream().filter(FormCounter.Counted::hasFailed).count()));
  }

  private Outcome list(Session session, GrammarJob job) {
    FormColumns columns = new FormColumns(shown.paths, job.grammar());
    TableWriter writer =
        session.formats().ofTable(table).paradigmWriter(job.grammar().name(), columns.names());
    FormListing.Summary listed =
        TableTarget.write(
            session.outputs().report(),
            writer,
            target ->
                sample == null
                    ? FormListing.run(job, columns, target)
                    : FormListing.sample(
                        job, columns, sample, requireNonNullElse(seed, 0L), target));
    return new Outcome(
        listed.rows() == 0 ? Main.NO : Main.DONE,
        (sample == null ? "listed " : "sampled ")
            + Quantity.of(listed.rows(), "form")
            + " of "
            + Quantity.of(job.entries().size(), "entry")
            + shareOfWords(listed, job)
            + failures(listed.failed()));
  }

  private String shareOfWords(FormListing.Summary listed, GrammarJob job) {
    if (options.onlyWords || listed.rows() == 0 || job.deriver().ruleSet().words().isEmpty()) {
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
