package org.lexfactor.tasks.check;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lexfactor.format.data.Data;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.grammar.tokens.Tokenizer;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.Position;

/** Finds the tokens of good sentences that are no words, and the starred forms that are. */
final class TokenCheck {
  private record Tokens(List<String> all, Position place) {}

  private final Analyser parser;
  private final Supplier<Tokenizer> tokenizer;
  private final List<Tokens> sentences = new ArrayList<>();
  private final Mentions tokens = new Mentions();
  private final Mentions starred = new Mentions();
  private final Mentions unknown = new Mentions();
  private final Map<String, Boolean> withPunctuation = new HashMap<>();
  private final Map<String, String> withCapitals = new HashMap<>();
  private final AccentCheck accents;
  private final Multiset<String> inRanges = HashMultiset.create();
  private long starredSentences;

  TokenCheck(Analyser parser, AccentCheck accents) {
    this.accents = accents;
    this.parser = parser;
    tokenizer = Suppliers.memoize(parser.source()::tokenizer);
  }

  void add(Data.Sentence sentence) {
    Position place = sentence.position();
    List<String> split =
        tokenizer
            .get()
            .split(
                sentence.text(),
                place,
                token ->
                    withPunctuation.computeIfAbsent(token, first -> parser.isWord(token, place)));
    if (!sentence.isStarred()) {
      add(split, place);
    } else if (split.size() == 1) {
      starred.add(split.get(0), place);
    } else {
      starredSentences++;
    }
  }

  /** Takes a starred form, or one of which nothing else is said. No preprocessor splits it. */
  void add(Data.FullForm row) {
    if (row.spelling().isStarred()) {
      starred.add(row, row.form());
    } else {
      add(List.of(row.form()), row.position());
      inRanges.add(WordKeys.ofTrimmed(row.form()), row.range() == null ? 0 : 1);
    }
  }

  private void add(List<String> written, Position place) {
    List<String> split = written.stream().map(token -> asKnown(token, place)).toList();
    sentences.add(new Tokens(split, place));
    split.forEach(token -> tokens.add(token, place));
    split.forEach(token -> accents.add(token, place));
  }

  /**
   * Tells whether a good token has this key. A contraction such as <i>do</i> for <i>de o</i> is not
   * needed, as its parts can stand in.
   */
  boolean needs(String key) {
    Mentions.Mention token = tokens.byKey().get(key);
    return token != null && token.count() > inRanges.count(key);
  }

  private String asKnown(String token, Position place) {
    return TurkishCapitals.areIn(token)
        ? withCapitals.computeIfAbsent(token, first -> parser.asKnown(token, place))
        : token;
  }

  List<CheckReport.Problem> run() {
    List<CheckReport.Problem> problems = new ArrayList<>();
    parser
        .map("checking", starred.all(), this::unwanted)
        .forEach(found -> found.ifPresent(problems::add));
    Map<String, String> reasons = new HashMap<>();
    List<Mentions.Mention> distinct = tokens.all();
    List<Optional<String>> why =
        parser.map("checking", distinct, token -> parser.whyUnknown(token.form(), token.place()));
    for (int i = 0; i < distinct.size(); i++) {
      String key = WordKeys.ofTrimmed(distinct.get(i).form());
      why.get(i).ifPresent(reason -> reasons.put(key, reason));
    }

    SeveralWords entries = new SeveralWords(parser);
    List<SeveralWords.Matches> matches =
        parser.map(
            "checking",
            sentences,
            sentence -> entries.in(sentence.all, sentence.place, reasons::containsKey));
    for (int i = 0; i < sentences.size(); i++) {
      Position place = sentences.get(i).place;
      matches.get(i).outside().forEach(token -> unknown.add(token, place));
      matches.get(i).spans().forEach(span -> accents.add(span, place));
    }

    unknown.byKey().entrySet().stream()
        .map(
            token ->
                token.getValue().problem(Kind.UNKNOWN, requireNonNull(reasons.get(token.getKey()))))
        .sorted(Comparator.comparingLong(problem -> -problem.count()))
        .forEachOrdered(problems::add);
    return problems;
  }

  private Optional<CheckReport.Problem> unwanted(Mentions.Mention form) {
    String word = parser.asKnown(form.form(), form.place());
    Analyser.Found found = parser.derivations(word, form.place(), entry -> true);
    if (!found.derivations().isEmpty()) {
      return Optional.of(
          form.problem(Kind.UNWANTED, "it is " + Analyser.origins(found.derivations())));
    }
    // Too many analyses to list are still some.
    return found
        .doubt()
        .map(
            doubt ->
                parser.isWord(word, form.place())
                    ? form.problem(Kind.UNWANTED, "it is a word")
                    : form.problem(Kind.UNDECIDED, doubt));
  }

  CheckReport.Share tokens() {
    return new CheckReport.Share(tokens.total() - unknown.total(), tokens.total());
  }

  CheckReport.Share distinctTokens() {
    return new CheckReport.Share(
        tokens.byKey().size() - unknown.byKey().size(), tokens.byKey().size());
  }

  boolean hasStarredForms() {
    return !starred.byKey().isEmpty();
  }

  long starredSentences() {
    return starredSentences;
  }
}
