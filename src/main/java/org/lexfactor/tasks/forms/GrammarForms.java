package org.lexfactor.tasks.forms;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lexfactor.format.data.TagText.Notation;
import org.lexfactor.format.data.TaggedForm;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.tei.Addition;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.grammar.tokens.Tokenizer;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.census.SizeEstimate.Measure;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.morphology.derive.Outputs;
import org.lexfactor.morphology.lookup.GrammarLookup;
import org.lexfactor.morphology.lookup.WordLookup;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.SizeCheck;
import org.lexfactor.tasks.io.OutputStyle;

/** The forms that a grammar's rules derive. */
public final class GrammarForms implements FormSource {
  private final GrammarJob job;

  /** A check spells many chains of one entry, and taking it apart costs more than following one. */
  private final Map<String, Deriver.Member> members = new ConcurrentHashMap<>();

  public GrammarForms(GrammarJob job) {
    this.job = job;
  }

  public GrammarJob job() {
    return job;
  }

  @Override
  public String name() {
    return job.grammar().name();
  }

  @Override
  public String kind() {
    return "grammar";
  }

  @Override
  public List<String> columns() {
    return Row.DERIVATION;
  }

  @Override
  public Typing typing() {
    return job.grammar().types();
  }

  @Override
  public OutputStyle style() {
    return job.style();
  }

  @Override
  public boolean hasFeatures(String path) {
    return job.grammar().types().hierarchy().hasFeatures(path);
  }

  @Override
  public FeaturePath spelled(FeaturePath path) {
    return path;
  }

  @Override
  public boolean hasTags() {
    return false;
  }

  @Override
  public List<Entry> entries() {
    return job.entries();
  }

  @Override
  public Workers workers() {
    return job.workers();
  }

  @Override
  public Progress progress() {
    return job.progress();
  }

  @Override
  public GrammarForms on(Workers others) {
    return new GrammarForms(job.on(others));
  }

  @Override
  public GrammarForms withEntries(Predicate<String> names) {
    return with(
        job.deriver(),
        job.grammar().entries().stream().filter(entry -> names.test(entry.name())).toList());
  }

  @Override
  public GrammarForms byLemma() {
    List<Entry> apart = new ArrayList<>();
    entries().forEach(one -> apart.addAll(lemmas(one).size() > 1 ? byReading(one) : List.of(one)));
    return with(job.deriver(), List.copyOf(Multimaps.index(apart, this::lemma).values()));
  }

  /**
   * Returns an entry of the same name for each reading. One entry may be the noun <i>advice</i> or
   * the verb <i>advise</i>, and a derivation does not show which of them it came from.
   */
  private List<Entry> byReading(Entry entry) {
    return job.deriver().ruleSet().instance(entry).readings().stream()
        .map(reading -> entry.withRoot(reading.toNode(typing().signature())))
        .toList();
  }

  public GrammarForms withPairs(PairChoice pairs) {
    return with(job.deriver().with(job.deriver().options().withPairs(pairs)), entries());
  }

  private GrammarForms with(Deriver deriver, List<Entry> entries) {
    return new GrammarForms(new GrammarJob(deriver, entries, workers(), progress()));
  }

  @Override
  public void checkSize(Remedy... advice) {
    new SizeCheck(job, Measure.DERIVATIONS).run(advice);
  }

  @Override
  public Consumer<Entry> sizeCheckInTurn() {
    return new SizeCheck(job, Measure.DERIVATIONS).inTurn(Remedy.SAMPLE_FORMS);
  }

  @Override
  public List<Derivation> forms(Entry entry, Observations seen) {
    Outputs outputs = job.derive(job.deriver().member(entry));
    seen.add(outputs.observations());
    return outputs.derivations(job.maxReadings());
  }

  @Override
  public void warn(Observations seen, boolean ofUnusedRules) {
    boolean namesUnused = ofUnusedRules && job.hasAllEntries();
    job.deriver().warn(seen, rule -> namesUnused, workers());
  }

  @Override
  public List<List<Derivation>> sample(int size, long seed) {
    return FormSampler.sample(job, size, seed);
  }

  @Override
  public List<FormCounter.Counted> count() {
    return FormCounter.count(job);
  }

  @Override
  public boolean repeatsRows() {
    return true;
  }

  @Override
  public WordLookup lookup(Warnings warnings) {
    return new GrammarLookup(job.deriver(), entries(), warnings);
  }

  @Override
  public List<String> spellings(Entry entry, List<String> chain) {
    return Lists.transform(job.deriver().wantedAfter(member(entry), rules(chain)), Form::spelling);
  }

  /** Counts those of its own forms that the syntax takes. */
  int countWords(List<? extends WordForm> forms) {
    int words = 0;
    for (WordForm form : forms) {
      words += job.deriver().isWord(((Derivation) form).form()) ? 1 : 0;
    }
    return words;
  }

  public Deriver.Member member(Entry entry) {
    return members.computeIfAbsent(entry.name(), first -> job.deriver().member(entry));
  }

  /** Returns the rules of a chain that this grammar has given. */
  public List<LexicalRule> rules(List<String> chain) {
    return chain.stream().map(name -> job.deriver().ruleSet().named(name).orElseThrow()).toList();
  }

  @Override
  public List<TaggedForm> tagged(List<? extends WordForm> forms) {
    String lemma = forms.isEmpty() ? "" : lemma(forms.get(0).entry());
    return forms.stream()
        .map(one -> new TaggedForm(lemma, one.spelling(), Notation.UNIMORPH.join(one.chain()), 0))
        .toList();
  }

  @Override
  public List<Addition.Gram> grams(WordForm form) {
    List<String> chain = form.chain();
    return IntStream.range(0, chain.size())
        .mapToObj(i -> new Addition.Gram("rule" + (i + 1), chain.get(i)))
        .toList();
  }

  /** An entry that leaves its spelling to the rules goes by its name. */
  private List<String> lemmas(Entry entry) {
    List<String> stems =
        job.deriver().stems(entry).stream().filter(stem -> !stem.isBlank()).toList();
    return stems.isEmpty() ? List.of(entry.name()) : stems;
  }

  @Override
  public String lemma(Entry entry) {
    return lemmas(entry).get(0);
  }

  @Override
  public Tokenizer tokenizer() {
    return Tokenizer.of(job.grammar(), workers());
  }
}
