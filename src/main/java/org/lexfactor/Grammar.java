package org.lexfactor;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.readings.StatedValue;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.grammar.LoadedHierarchy;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Entry;
import org.lexfactor.model.FormFormat;
import org.lexfactor.model.Format;
import org.lexfactor.model.Paradigm;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.lookup.RuleTrials;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Glob;
import org.lexfactor.support.threads.DeepStack;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.compile.Compilation;
import org.lexfactor.tasks.compile.ReadingFinder;
import org.lexfactor.tasks.export.Exporter;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.GrammarForms;
import org.lexfactor.tasks.io.Selection;
import org.lexfactor.tasks.paradigms.ParadigmFinder;
import org.lexfactor.tasks.rules.RuleReporter;

/**
 * A DELPH-IN grammar, and which of its derivations are wanted. It is immutable, and several threads
 * may share it. Get one from {@link Lexfactor#grammar}.
 *
 * <p>A derivation is an entry, a chain of lexical rules, a spelling and a reading. All results come
 * in the lexicon's order. A stream derives each entry when it comes to it, and warns of bounds and
 * unused rules at its end.
 *
 * <p>Each of {@link #withEntries}, {@link #withoutRules}, {@link #where} and {@link #words} narrows
 * what is left. No method overwrites a file of the grammar.
 */
public final class Grammar {
  /** Which of the affix pairs that match a word give a form. */
  public enum Pairs {
    /** Only the last, as in ACE's generator. */
    LAST,
    /** The last, and every other with the same left side. This is the default. */
    TIED,
    /** All, as in ACE's parser. This is the default of {@link Grammar#export}. */
    ALL
  }

  /**
   * A derivation.
   *
   * @param form its words, with spaces between them
   * @param entry the entry's name
   * @param rules the chain, innermost first
   * @param values the value at each distinct path that was asked for; empty where there is none
   */
  public record WordForm(String form, String entry, List<String> rules, List<String> values) {}

  /**
   * How the rules interact.
   *
   * @param outputs for each rule, in the grammar's order, the derivations that end in it
   * @param feeds for each rule, those that apply to its outputs
   * @param findings what is likely to be wrong, the gravest kinds first
   * @param complete whether every count is exact
   */
  public record Report(
      Map<String, Long> outputs,
      Map<String, List<String>> feeds,
      List<Fault> findings,
      boolean complete) {}

  /**
   * A finding about the rules.
   *
   * @param kind {@code failed}, {@code loop}, {@code duplicate}, {@code duplicate-entry}, {@code
   *     dead-end}, {@code misplaced}, {@code lost-spelling}, {@code unused}, {@code unused-pair},
   *     {@code unused-irregular} or {@code redefined}
   * @param rules the rules that are at fault; none if it is about entries or a type
   * @param position its place in the grammar
   * @param message what is wrong
   * @param example a real derivation that shows it, or nothing
   */
  public record Fault(
      String kind, List<String> rules, Position position, String message, String example) {}

  /**
   * A form that differs between two grammars, or between a table and a grammar.
   *
   * @param kind {@code added}, {@code removed} or {@code changed}
   * @param form its words, with spaces between them
   * @param entry the entry's name; empty if the form is only in a table that names none
   * @param rules the chain, innermost first
   * @param detail how a changed form's reading differs; otherwise empty
   */
  public record Change(String kind, String form, String entry, List<String> rules, String detail) {}

  final LoadedGrammar loaded;
  private final DeriveOptions options;

  /** The pairs, if they were chosen; the default depends on the operation. */
  private final @Nullable PairChoice pairs;

  private final Settings settings;

  private final Choice entries;
  final Questions questions;
  private final Supplier<ReadingFinder> readings;

  Grammar(
      LoadedGrammar loaded,
      Settings settings,
      DeriveOptions options,
      @Nullable PairChoice pairs,
      Choice entries) {
    this.settings = settings;
    this.loaded = loaded;
    this.options = options;
    this.pairs = pairs;
    this.entries = entries;
    questions =
        new Questions(
            settings, loaded.sources().files(), held -> prepare(options, PairChoice.TIED, held));
    readings = questions.source().then((forms, held) -> new ReadingFinder(job(forms)));
  }

  private Grammar with(DeriveOptions changed) {
    return new Grammar(loaded, settings, changed, pairs, entries);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return ImmutableList.copyOf(Iterables.concat(first, second));
  }

  LoadedHierarchy hierarchy() {
    return new LoadedHierarchy(
        loaded.types(),
        joined(settings.inputs(), loaded.sources().files()),
        loaded.orthPath().names());
  }

  private static int bound(int most) {
    checkArgument(
        most >= 0 && most <= DeriveOptions.MAX_BOUND,
        "a bound must be from 0 to %s",
        DeriveOptions.MAX_BOUND);
    return most;
  }

  /** Returns the grammar with only the entries that match a pattern, such as {@code dog*}. */
  public Grammar withEntries(String... patterns) {
    return new Grammar(loaded, settings, options, pairs, entries.withEntries(patterns));
  }

  /** Returns the grammar with only the entries whose spelling matches a pattern. */
  public Grammar withStems(String... patterns) {
    return new Grammar(loaded, settings, options, pairs, entries.withStems(patterns));
  }

  /** Returns the grammar without the rules that match a pattern. */
  public Grammar withoutRules(String... patterns) {
    return with(options.withSkipped(joined(options.skipped(), Glob.all(patterns))));
  }

  /** Returns the grammar without the rules that loop, and without punctuation if some loops. */
  public Grammar core() {
    return with(options.withOnlyCore());
  }

  /** Returns the rules that {@link #core} leaves out, each with the reason. */
  public Map<String, String> outsideCore() {
    return core().questions.run(forms -> job(forms).deriver().options().leftOut());
  }

  /** Returns the grammar with at most this many rules in a chain. */
  public Grammar withMaxRules(int most) {
    return with(options.withMaxRules(bound(most)));
  }

  /** Returns the grammar with each rule at most this often in a chain. */
  public Grammar withMaxRepeats(int most) {
    return with(options.withMaxRepeats(bound(most)));
  }

  /** Returns the grammar with another choice of affix pairs. */
  public Grammar withPairs(Pairs pairs) {
    return new Grammar(loaded, settings, options, PairChoice.valueOf(pairs.name()), entries);
  }

  /** Returns the grammar with rules that apply without changing the spelling. */
  public Grammar withoutAffixes() {
    return with(options.withoutAffixes());
  }

  /** Returns the grammar with only the derivations that unify with a TDL description. */
  public Grammar where(String description) {
    return with(options.withWhere(joined(options.where(), List.of(description))));
  }

  /** Returns the grammar with only the derivations that state a value, at a path cut in front. */
  public Grammar having(String path, String value) {
    StatedValue more = new StatedValue(FeaturePath.parse(path), value);
    return with(options.withStated(joined(options.stated(), List.of(more))));
  }

  /** Returns the grammar with only its words: the derivations that the phrase rules take. */
  public Grammar words() {
    return with(options.withOnlyWords(true));
  }

  private GrammarForms prepare(DeriveOptions given, PairChoice usual, Warnings listener) {
    List<Selection> selections = entries.selections();
    DeriveOptions chosen = given.withPairs(requireNonNullElse(pairs, usual));
    GrammarJob job =
        GrammarJob.of(loaded, chosen, selections, new Workers(1, listener), Progress.NONE);
    selections.forEach(selection -> selection.warnOfUnused(listener));
    return new GrammarForms(job);
  }

  /** Prepares the grammar anew, for an operation that has defaults of its own. */
  private Supplier<GrammarForms> anew(DeriveOptions given, PairChoice usual) {
    return () -> prepare(given, usual, settings.warnings());
  }

  private static GrammarJob job(FormSource forms) {
    return ((GrammarForms) forms).job();
  }

  /** Returns each distinct derivation, with its values at some paths, which may be cut in front. */
  public Stream<WordForm> forms(String... paths) {
    return questions.forms(Grammar::wordForm, paths);
  }

  /** Counts what {@link #forms} would give for each entry, without deriving it. */
  public List<FormCount> count() {
    return questions.count();
  }

  /**
   * Returns so many distinct derivations at random, or all if there are fewer. It needs no bound,
   * and the same seed gives the same ones.
   */
  public List<WordForm> sample(int size, long seed, String... paths) {
    return questions.sample(size, seed, Grammar::wordForm, paths);
  }

  /**
   * Returns the inflection classes, each with its independent groups of slots and of some paths. It
   * takes words unless {@link #where} was used, and each rule once unless {@link #withMaxRepeats}
   * was. A class with too many states shows only its {@link #core}, with a warning. An entry that
   * has no word, or too many states even so, is left out with a warning.
   */
  public List<Paradigm> paradigms(String... paths) {
    return charts(paths).classes().stream().map(Charts.Chart::paradigm).toList();
  }

  /**
   * Gives the same, with the rules that each class sets aside and the entries that are left out.
   */
  public Charts charts(String... paths) {
    FormColumns columns = questions.columns(paths);
    return questions.run(
        anew(ParadigmFinder.withDefaults(options), PairChoice.TIED),
        forms -> Charts.of(ParadigmFinder.find(job(forms), columns)));
  }

  /** Returns the derivations of a word, in any case; none if it is unknown. It needs no bound. */
  public List<WordForm> lookup(String word, String... paths) {
    return questions.lookup(word, Grammar::wordForm, paths);
  }

  /** Returns a word's whole structures, packed into one for each entry. */
  public List<Entry> readings(String word) {
    return questions.readings(word);
  }

  /** Says for each derivation of a word what the rules that match a pattern make of it. */
  public List<Trial> tryRule(String pattern, String word) {
    RuleTrials trials = new RuleTrials(job(questions.source().get()).deriver(), Glob.all(pattern));
    return DeepStack.call(() -> trials.on(questions.find(word))).stream()
        .map(
            one ->
                new Trial(
                    wordForm(one.input(), List.of()),
                    one.rule().name(),
                    one.output(),
                    one.failure()))
        .toList();
  }

  /**
   * Writes the forms. A lemma is an entry's spelling; a tag, the values at some paths or the rules.
   */
  public void write(FormFormat format, Path file, String... paths) {
    questions.write(format, file, paths);
  }

  /** Says why a word has no derivation, as nearly as can be told; nothing if it has one. */
  public Optional<String> whyUnknown(String word) {
    return questions.whyUnknown(word);
  }

  /**
   * Returns a form's whole feature structure, under its entry's name. If the same entry, chain and
   * spelling have several readings, they are packed into it.
   *
   * @throws IllegalArgumentException if the grammar does not derive the form
   */
  public Entry reading(WordForm form) {
    ReadingFinder finder = readings.get();
    return DeepStack.call(() -> finder.of(form.form, form.entry, form.rules))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the grammar does not derive "
                        + Derivation.describe(
                            form.form, form.entry, String.join(" ", form.rules))));
  }

  private static WordForm wordForm(org.lexfactor.morphology.WordForm found, List<String> values) {
    return new WordForm(found.spelling(), found.entry().name(), found.chain(), values);
  }

  /**
   * Holds the grammar to sentences and full forms, whose kinds are told from their content. It
   * takes words unless {@link #where} was used, and needs no bound.
   */
  public CheckReport check(Path... files) {
    return checkAs(null, null, files);
  }

  /** Does the same with files of a given kind. */
  public CheckReport check(DataFormat format, Path... files) {
    return checkAs(format, null, files);
  }

  /** Does as {@link #check}, and saves the rows of the lemmas that the grammar lacks as a table. */
  public CheckReport saveLacking(Path table, Path... files) {
    return checkAs(null, table, files);
  }

  private CheckReport checkAs(@Nullable DataFormat format, @Nullable Path lacking, Path... files) {
    Supplier<GrammarForms> parser = anew(options.withWordsByDefault(), PairChoice.ALL);
    return questions.check(
        parser, requireNonNullElse(pairs, PairChoice.TIED), format, lacking, files);
  }

  /**
   * Returns what adds its forms to a TEI dictionary. It takes words unless {@link #where} was used.
   */
  public Inflector inflector() {
    return questions.inflector(anew(options.withWordsByDefault(), PairChoice.TIED), entries);
  }

  /** Surveys how the rules interact, within a fixed amount of work. */
  public Report rules() {
    return survey().report();
  }

  /**
   * Gives the report of {@link #rules}, with what to try for each finding and how much was seen.
   */
  public Survey survey() {
    return Survey.of(questions.run(forms -> RuleReporter.report(job(forms))));
  }

  /**
   * Returns each entry with all its outputs packed into it, and cut as {@link Lexfactor} was told.
   */
  public Stream<Entry> compile() {
    return compilation(questions.source().get()).lazily();
  }

  /** Writes the compiled entries as {@link Lexfactor#write} does, in the grammar's own terms. */
  public void compile(Format format, Path file) {
    questions.run(
        forms ->
            settings.write(
                () -> questions.guard().open(file, format),
                format,
                forms.style(),
                target -> compilation(forms).run(target, null)));
  }

  private Compilation compilation(FormSource forms) {
    return new Compilation(job(forms), settings.flat(), settings.restriction());
  }

  /** Returns the forms that differ in a newer grammar. Each of the two keeps its own choices. */
  public List<Change> diff(Grammar newer) {
    return questions.diff(newer.questions);
  }

  /** Returns the spellings that differ in a newer lexicon. */
  public List<Change> diff(IndexedLexicon newer) {
    return questions.diff(newer.questions);
  }

  /**
   * Returns the forms that differ from an older table, which needs a column named {@code form}.
   * Only the table's columns are compared.
   */
  public List<Change> diffFrom(Path table) {
    return questions.diffFrom(table, entries.selections());
  }

  /**
   * Writes a grammar for ACE, with the rules' outputs as its lexicon.
   *
   * @param folder a new or empty folder, or an earlier export that has not been edited
   * @param keptRules patterns for rules that stay rules, besides those that must
   * @return the rules that stay rules, each with the reason
   */
  public Map<String, String> export(Path folder, String... keptRules) {
    return questions.run(
        anew(options, PairChoice.ALL),
        forms ->
            ImmutableMap.copyOf(
                Exporter.run(
                        job(forms),
                        Glob.all(keptRules),
                        settings.classes(),
                        folder,
                        questions.guard())
                    .kept()));
  }
}
