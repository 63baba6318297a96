package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lexfactor.format.Input;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.model.Format;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.inflect.InflectAs;
import org.lexfactor.tasks.inflect.Inflecting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Add the forms of each headword to your TEI dictionary. All else in it stays as it is.",
      "It takes words unless --where is given, and replaces what an earlier run has added."
    },
    footer = "  lexfactor inflect lexicon-samples/data/german-english.xml lexicon-samples/german")
final class InflectCommand extends FileCommand {
  @Parameters(
      index = "0",
      paramLabel = "DICTIONARY",
      description =
          "A TEI dictionary, perhaps gzipped; - is standard input. It may be the output too.")
  Path dictionary = STANDARD;

  @Parameters(index = "1", paramLabel = "SOURCE", description = SourceOptions.SOURCE)
  Path path = STANDARD;

  @Option(
      names = "--as",
      order = 1,
      paramLabel = "SHAPE",
      description =
          "Add forms, a paradigm as in TEI Lex-0, or fs, one packed feature structure (default: forms).")
  InflectAs kind = InflectAs.FORMS;

  @Option(
      names = "--show",
      order = 2,
      paramLabel = "PATH",
      description =
          "Describe each form only by its values at these paths, which may be cut at the front. Repeatable.")
  List<FeaturePath> shown = new ArrayList<>();

  @Option(
      names = "--keep-earlier",
      order = 3,
      description = "Let an entry that gets nothing keep what an earlier run gave it.")
  boolean keepsEarlier;

  @Mixin JobOptions.UnfillOption unfilling = new JobOptions.UnfillOption();
  @Mixin SourceOptions options = new SourceOptions();
  @Mixin InputOptions input = new InputOptions();

  @Override
  Set<Topic> abridgedTopics() {
    return EnumSet.allOf(Topic.class);
  }

  @Override
  Outcome run(Session session) {
    check(options.isGrammar(path));
    Input text = Inflecting.asDictionary(session.inputs().dictionary(dictionary));
    DeriveOptions deriving =
        options.grammar.options(PairChoice.TIED, session.budgets()).withWordsByDefault();
    FormSource source = options.open(path, input.from, deriving, session);
    // As in modularize, the entries that were not asked for stay as they are.
    boolean keeps = keepsEarlier || !session.selection().takesAll();
    Inflecting.Summary summary =
        Inflecting.run(
            text,
            source,
            new Inflecting.Options(kind, shown, unfilling.unfill, keeps),
            session.outputs().lexicon(Format.TEI));
    return SourceCommand.noted(Outcome.done(words(summary)), source);
  }

  private void check(boolean isGrammar) {
    options.checkFormat(isGrammar);
    if (unfilling.unfill && (kind != InflectAs.FS || !shown.isEmpty())) {
      throw usage("--unfill is for whole structures, which --as fs adds without --show");
    }
    if (unfilling.unfill && !isGrammar && options.lexicon.types == null) {
      throw usage("--unfill needs a hierarchy; name one with --types");
    }
  }

  private static String words(Inflecting.Summary summary) {
    return "added "
        + Quantity.of(summary.forms(), "form")
        + " to "
        + Quantity.of(summary.inflected(), "entry")
        + "; "
        + Quantity.of(summary.entries() - summary.inflected(), "entry")
        + " got nothing"
        + (summary.disagreeing() == 0
            ? ""
            : ", "
                + Quantity.of(summary.disagreeing())
                + " of them since the part of speech is another");
  }
}
