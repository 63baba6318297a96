package org.lexfactor.bench;

import com.google.common.collect.Iterators;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Format;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What one call of the library costs on a small entry, or on one word. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class LibraryBenchmark {
  private static final String TEXT = "x := [ A %d( a, a, b, b ), B %d( c, d, c, d ) ].";

  private final Lexfactor lexfactor = Lexfactor.create().withWarnings(warning -> {});
  private final Entry entry = lexfactor.parse(TEXT).get(0);

  private final List<Entry> packed = List.of(entry);
  private final List<Entry> expanded = lexfactor.expand(packed);
  private final Entry query = lexfactor.parse("q := [ A a ].").get(0);

  /** The Finnish grammar of the data folder, and its words in turn. */
  @State(Scope.Thread)
  public static class Finnish {
    private final Grammar grammar =
        Lexfactor.create()
            .withWarnings(warning -> {})
            .grammar(Path.of(System.getProperty("lexfactor.data"), "grammars", "finnish"));
    private final List<Grammar.WordForm> all = grammar.forms().toList();
    private final Iterator<Grammar.WordForm> forms = Iterators.cycle(all);
  }

  @Benchmark
  public List<Grammar.WordForm> lookUp(Finnish finnish) {
    return finnish.grammar.lookup(finnish.forms.next().form());
  }

  @Benchmark
  public List<Grammar.WordForm> lookUpWithAPath(Finnish finnish) {
    return finnish.grammar.lookup(finnish.forms.next().form(), "HEAD");
  }

  @Benchmark
  public List<Grammar.WordForm> lookUpAnUnknownWord(Finnish finnish) {
    return finnish.grammar.lookup("x" + finnish.forms.next().form());
  }

  @Benchmark
  public Entry reading(Finnish finnish) {
    return finnish.grammar.reading(finnish.forms.next());
  }

  @Benchmark
  public List<Entry> parse() {
    return lexfactor.parse(TEXT);
  }

  @Benchmark
  public String format() {
    return lexfactor.format(packed, Format.TDL);
  }

  @Benchmark
  public Entry modularize() {
    return lexfactor.modularize(entry);
  }

  @Benchmark
  public Optional<Entry> unify() {
    return lexfactor.unify(entry, query);
  }

  @Benchmark
  public List<Entry> expand() {
    return lexfactor.expand(packed);
  }

  @Benchmark
  public List<Entry> pack() {
    return lexfactor.pack(expanded);
  }

  @Benchmark
  public boolean haveSameReadings() {
    return lexfactor.haveSameReadings(packed, expanded);
  }
}
