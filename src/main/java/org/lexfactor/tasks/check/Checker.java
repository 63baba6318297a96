package org.lexfactor.tasks.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.format.data.Data;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.GrammarForms;

/**
 * Holds a grammar or a lexicon to some data. It asks only about what the data has, so it needs no
 * bound.
 */
public final class Checker {
  /** A report, and the good rows of the lemmas that the source lacks. */
  public record Result(CheckReport report, List<Data.FullForm> lacking) {}

  private final FormSource source;
  private final PairChoice spelling;
  private final Function<List<Remedy>, String> advice;
  private final Analyser parser;
  private final Set<String> selected;
  private final TokenCheck tokens;
  private final RowCheck rows;
  private final AccentCheck accents = new AccentCheck();
  private final Map<String, Lemma> lemmas = new LinkedHashMap<>();

  /**
   * The keys of the good forms that have no lemma and tag. No new irregular row may take those
   * away.
   */
  private final Set<String> withoutCell = new HashSet<>();

  private Checker(FormSource source, PairChoice spelling, Function<List<Remedy>, String> advice) {
    this.source = source;
    parser = new Analyser(source, advice, source.workers());
    this.spelling = spelling;
    this.advice = advice;
    selected = source.entries().stream().map(Entry::name).collect(Collectors.toSet());
    tokens = new TokenCheck(parser, accents);
    rows = new RowCheck(source);
  }

  /**
   * Checks some data.
   *
   * @param source has the pairs with which tokens and starred forms are looked up
   * @param spelling the pairs with which a lemma's forms are spelled
   * @param advice words the remedies in a problem's detail
   */
  public static Result check(
      FormSource source, PairChoice spelling, Data data, Function<List<Remedy>, String> advice) {
    Checker checker = new Checker(source, spelling, advice);
    data.sentences().forEach(checker.tokens::add);

    data.withTagsSpelledAlike()
        .withWholeRanges(checker.parser::isWord)
        .forms()
        .forEach(checker::add);
    CheckReport report = checker.report();
    Set<Lemma> lacking = checker.lacking().collect(Collectors.toSet());
    return new Result(
        report,
        data.forms().stream()
            .filter(row -> !row.spelling().isStarred())
            .filter(row -> lacking.contains(checker.lemmas.get(Names.composed(row.lemma()))))
            .toList());
  }

  private Stream<Lemma> lacking() {
    return lemmas.values().stream()
        .filter(lemma -> !lemma.isInGrammar() && lemma.ifUndecided().isEmpty());
  }

  private void add(Data.FullForm row) {
    boolean namesMore = !row.spelling().isStarred() && rows.add(row);
    if (namesMore && RowCheck.isOwnCell(row)) {
      withoutCell.add(WordKeys.ofTrimmed(row.form()));
      accents.add(row.form(), row.position());
    }
    if (row.spelling().isStarred() || (row.lemma().isEmpty() && !namesMore)) {
      tokens.add(row);
    } else if (!row.lemma().isEmpty()) {
      Lemma lemma =
          lemmas.computeIfAbsent(
              Names.composed(row.lemma()), name -> new Lemma(name, row.position()));
      if (!(namesMore && RowCheck.isOwnCell(row))) {
        lemma.add(row);
      }
    }
  }

  private CheckReport report() {
    List<CheckReport.Problem> problems = new ArrayList<>(tokens.run());
    parser.warn();
    List<CheckReport.Expression> learned = List.of();
    Verdict verdict = Verdict.sum(List.of());
    if (!lemmas.isEmpty() || !rows.isEmpty()) {
      Analyser speller = speller();
      List<Lemma> known =
          speller
              .map("checking", List.copyOf(lemmas.values()), lemma -> lemma.lookUp(speller))
              .stream()
              .filter(Lemma::isInGrammar)
              .toList();
      known.forEach(lemma -> lemma.otherwiseAccented().forEach(accents::add));
      Expressions expressions = new Expressions(known, speller);
      learned = expressions.all();
      IrregularMends mends =
          speller.source() instanceof GrammarForms grammar
              ? new IrregularMends(grammar, known, expressions, speller, this::isAttested)
              : null;
      Verdict ofCells =
          Verdict.sum(
              speller.map(
                  "checking",
                  known.stream().filter(this::isSelected).toList(),
                  new CellCheck(speller, expressions, mends)::of));
      verdict =
          rows.after(
              ofCells,
              row -> Optional.ofNullable(lemmas.get(Names.composed(row.lemma()))),
              this::isSelected,
              speller);
      speller.warn();
    }
    accents.warn(parser);
    List<CheckReport.Problem> undecided =
        lemmas.values().stream().flatMap(lemma -> lemma.ifUndecided().stream()).toList();
    problems.addAll(undecided);
    if (verdict.cells() + undecided.size() + tokens.tokens().all() == 0
        && !tokens.hasStarredForms()) {
      warnOfNothing();
    }
    problems.addAll(verdict.problems());
    problems.sort(Comparator.comparing(Kind::of));
    return new CheckReport(
        List.copyOf(problems),
        learned,
        verdict.irregulars(),
        tokens.tokens(),
        tokens.distinctTokens(),
        new CheckReport.Share(verdict.cells() - verdict.failing(), verdict.cells()),
        lacking().count(),
        tokens.starredSentences());
  }

  private boolean isAttested(String key) {
    return withoutCell.contains(key) || tokens.needs(key);
  }

  private void warnOfNothing() {
    boolean hasAll = selected.size() == source.withAllEntries().entries().size();
    String cause =
        lemmas.isEmpty()
            ? "the files have no form to ask about"
            : "the "
                + source.kind()
                + " has none of the lemmas"
                + (hasAll ? "" : " among the selected entries");
    source.workers().warn(Position.NONE, "nothing is checked, since " + cause);
  }

  private boolean isSelected(Lemma lemma) {
    return !Collections.disjoint(selected, lemma.entries());
  }

  /**
   * Returns the analyser for cells. It has all entries, since tags are learned from every lemma,
   * selected or not.
   */
  private Analyser speller() {
    FormSource all = source.withAllEntries();
    return new Analyser(
        all instanceof GrammarForms grammar ? grammar.withPairs(spelling) : all,
        advice,
        Warnings.IGNORE);
  }
}
