package org.lexfactor.tasks.forms;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lexfactor.format.data.DictionaryRows;
import org.lexfactor.format.data.TaggedForm;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.tei.Addition;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.grammar.tokens.Tokenizer;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.census.Count;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.morphology.index.IndexBuilder;
import org.lexfactor.morphology.index.LexiconForm;
import org.lexfactor.morphology.index.LexiconIndex;
import org.lexfactor.morphology.index.LexiconPart;
import org.lexfactor.morphology.lookup.LexiconLookup;
import org.lexfactor.morphology.lookup.WordLookup;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.OutputStyle;
import org.lexfactor.tasks.io.Selection;

/** The forms that a lexicon holds. Its entries are its lexemes. */
public record LexiconForms(String name, LexiconPart part, Workers workers, Progress progress)
    implements FormSource {
  /** Reads a lexicon whole, and indexes it. */
  public static LexiconIndex index(
      LexiconSource source, IndexBuilder.Options options, Warnings warnings) {
    IndexBuilder builder =
        new IndexBuilder(options, source.ignoresCase(), source.hasFullForms(), warnings);
    source.withNotes(source).forEach(builder::add, builder::add);
    return builder.build(source.name());
  }

  /** Returns the entries of a part that a selection takes. */
  public static LexiconPart selected(LexiconPart part, Selection selection) {
    if (selection.takesAll()) {
      return part;
    }
    part.index().entries().forEach(selection::lookAhead);
    return part.select(selection::selects);
  }

  @Override
  public String kind() {
    return "lexicon";
  }

  @Override
  public List<String> columns() {
    return Row.OF_LEXICON;
  }

  @Override
  public Typing typing() {
    return part.index().typing();
  }

  @Override
  public OutputStyle style() {
    return OutputStyle.of(part.index().types()).withOrthPath(part.index().orthPath()).packed();
  }

  @Override
  public boolean hasFeatures(String path) {
    return Splitter.on('.').splitToStream(path).allMatch(part.index()::hasFeature);
  }

  @Override
  public FeaturePath spelled(FeaturePath path) {
    return part.index().spelled(path);
  }

  @Override
  public boolean hasTags() {
    return part.index().hasTags();
  }

  @Override
  public List<Entry> entries() {
    return part.lexemes();
  }

  @Override
  public LexiconForms on(Workers others) {
    return new LexiconForms(name, part, others, progress);
  }

  @Override
  public LexiconForms withEntries(Predicate<String> names) {
    LexiconPart chosen = part.ofAllEntries().select((entry, stems) -> names.test(entry.lexeme()));
    return new LexiconForms(name, chosen, workers, progress);
  }

  @Override
  public LexiconForms byLemma() {
    return this;
  }

  /** An entry with too many readings is refused when they are counted, before any is listed. */
  @Override
  public void checkSize(Remedy... advice) {}

  @Override
  public Consumer<Entry> sizeCheckInTurn() {
    return entry -> {};
  }

  @Override
  public List<WordForm> forms(Entry lexeme, Observations seen) {
    return part.forms(lexeme);
  }

  @Override
  public void warn(Observations seen, boolean ofUnusedRules) {
    part.index().warn(workers);
  }

  /** Each row is as likely as any other. */
  @Override
  public List<List<WordForm>> sample(int size, long seed) {
    List<FormCounter.Counted> counts = count();
    long left =
        counts.stream().mapToLong(one -> requireNonNull(one.count().number()).longValue()).sum();
    long wanted = size;
    SplittableRandom random = new SplittableRandom(seed);
    List<List<WordForm>> drawn = new ArrayList<>();
    for (FormCounter.Counted lexeme : counts) {
      List<WordForm> own = new ArrayList<>();
      for (WordForm form : rows(lexeme.entry())) {
        if (random.nextLong(left--) < wanted) {
          wanted--;
          own.add(form);
        }
      }
      drawn.add(own);
    }
    return drawn;
  }

  @Override
  public List<FormCounter.Counted> count() {
    progress.start("counting", entries().size());
    List<FormCounter.Counted> counts =
        workers.map(
            entries(),
            1,
            one -> new FormCounter.Counted(one, Count.of(rows(one).size()), true, List.of(), false),
            progress);
    part.index().warn(workers);
    return counts;
  }

  private List<? extends WordForm> rows(Entry lexeme) {
    return new FormColumns(List.of(), this).distinct(part.forms(lexeme));
  }

  @Override
  public boolean repeatsRows() {
    return false;
  }

  @Override
  public WordLookup lookup(Warnings warnings) {
    return new LexiconLookup(part);
  }

  @Override
  public List<String> spellings(Entry lexeme, List<String> chain) {
    return part.forms(lexeme).stream()
        .filter(form -> form.chain().equals(chain))
        .map(WordForm::spelling)
        .toList();
  }

  @Override
  public List<TaggedForm> tagged(List<? extends WordForm> forms) {
    return forms.stream().map(form -> part.index().tagged((LexiconForm) form)).toList();
  }

  @Override
  public List<Addition.Gram> grams(WordForm form) {
    LexiconForm row = (LexiconForm) form;
    return DictionaryRows.grams(row.tag(), part.index().featuresOfTag(row));
  }

  @Override
  public String lemma(Entry lexeme) {
    return lexeme.name();
  }

  @Override
  public Tokenizer tokenizer() {
    return Tokenizer.PLAIN;
  }
}
