package org.lexfactor.bench;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.fs.packed.PackedUnifier;
import org.lexfactor.model.Entry;
import org.lexfactor.modularize.Combinations;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.testing.SharedData;
import org.lexfactor.testing.Tdl;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The paper's claim: the same unifications against written-out, flat and nested entries. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 2)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xmx2g", "-XX:+UseParallelGC"})
public class UnificationBenchmark {
  @Param({"yukaghirVerb", "hungarianNouns"})
  public String lexeme;

  @Param({"writtenOut", "flat", "nested"})
  public String form;

  private final PackedUnifier unifier = new PackedUnifier(null, Limits.READINGS, Warnings.IGNORE);
  private List<Entry> entries;
  private List<Entry> queries;

  @Setup
  public void load() {
    Lexfactor lexfactor = Lexfactor.create();
    List<Entry> packed;
    if (lexeme.equals("yukaghirVerb")) {
      packed =
          Tdl.entries(Cli.run("compile", SharedData.path("grammars/yukaghir/ace/config.tdl")).ok());
      packed =
          List.of(
              Collections.max(
                  packed, Comparator.comparing(entry -> Combinations.count(entry.root()))));
      queries =
          Tdl.entries(
              """
              a := [ SYNSEM.LOCAL.CONT.HOOK.INDEX.E.TENSE future ].
              b := [ SYNSEM.LOCAL.CONT.HOOK.XARG.PNG [ PER 1st, NUM pl ] ].
              c := [ SYNSEM.LOCAL.CAT.HEAD verb ].
              """);
    } else {
      String all =
          Cli.run(
                  "pack",
                  "--by",
                  "CATEGORY",
                  "--to",
                  "tdl",
                  SharedData.path("tei/msd-fslib-hu.xml"))
              .ok();
      packed = Tdl.entries(all).stream().filter(entry -> entry.name().equals("Noun")).toList();
      queries =
          Tdl.entries(
              "a := [ Number plural ]. b := [ Case dative | genitive, Type proper ]. c := [ CATEGORY Noun ].");
    }
    entries =
        switch (form) {
          case "writtenOut" -> lexfactor.expand(packed);
          case "flat" -> lexfactor.packFlat(packed);
          default -> lexfactor.pack(packed);
        };
    for (Entry query : queries) {
      List<Entry> left =
          entries.stream()
              .map(entry -> unifier.unify(entry, query))
              .filter(Objects::nonNull)
              .toList();
      System.out.println(
          Tdl.line(query) + " leaves " + lexfactor.expand(left).size() + " readings");
    }
  }

  @Benchmark
  public void unify(Blackhole results) {
    for (Entry query : queries) {
      for (Entry entry : entries) {
        results.consume(unifier.unify(entry, query));
      }
    }
  }
}
