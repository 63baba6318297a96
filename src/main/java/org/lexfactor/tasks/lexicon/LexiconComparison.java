package org.lexfactor.tasks.lexicon;

import com.google.common.collect.Sets;
import com.google.common.hash.HashCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Statement;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.pack.Lexemes;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.io.Lexicon;

/** Compares the readings of two lexicons, lexeme by lexeme. Of each reading it keeps a digest. */
public final class LexiconComparison {
  /** A statement, or a reading under its lexeme's name, that only one of the lexicons has. */
  public record Difference(Position position, Statement statement) {}

  /**
   * The outcome.
   *
   * @param differing how many readings and other statements only one side has
   * @param examples one from each side that has any, of one lexeme if possible
   */
  public record Outcome(long lexemes, long readings, long differing, List<Difference> examples) {}

  private record Key(Object lexeme, Object content) {}

  @FunctionalInterface
  private interface Visitor {
    void visit(Key key, Supplier<Difference> difference);
  }

  private static final Object NO_LEXEME = new Object();

  private final Lexemes lexemes;
  private final Consumer<Entry> caseCheck;
  private final Map<Object, Object> sharedKeys = new HashMap<>();

  private LexiconComparison(Lexemes lexemes, boolean ignoreCase) {
    this.lexemes = lexemes;
    this.caseCheck = LexiconJob.caseCheck(ignoreCase);
  }

  /**
   * Reads each lexicon once, and again to show a difference. With a path, readings are grouped by
   * their values there, and not by lexeme.
   */
  public static Outcome run(Lexicon a, Lexicon b, @Nullable FeaturePath by, LexiconJob job) {
    boolean ignoreCase = a.ignoresCase() || b.ignoresCase();
    Typing typing = job.typing(ignoreCase);
    LexiconComparison run =
        new LexiconComparison(new Lexemes(typing.signature(), by, ignoreCase), ignoreCase);
    Set<Key> inA = new LinkedHashSet<>();
    Set<Key> inB = new LinkedHashSet<>();
    run.visit(a, job.readings(typing), (key, difference) -> inA.add(key));
    run.visit(b, job.readings(typing), (key, difference) -> inB.add(key));
    run.lexemes.warnOfUnusedPath(job.workers());

    Set<Key> onlyInA = Sets.difference(inA, inB);
    Set<Key> onlyInB = Sets.difference(inB, inA);
    Optional<Key> fromA = onlyInA.stream().findFirst();
    Optional<Key> fromB =
        onlyInB.stream()
            .filter(key -> fromA.isPresent() && key.lexeme.equals(fromA.get().lexeme))
            .findFirst()
            .or(() -> onlyInB.stream().findFirst());
    Readings quietly = new Readings(typing, job.maxReadings(), Warnings.IGNORE);
    List<Difference> examples = new ArrayList<>();
    fromA.ifPresent(key -> examples.add(run.find(a, key, quietly)));
    fromB.ifPresent(key -> examples.add(run.find(b, key, quietly)));
    long readings = inA.stream().filter(key -> key.content instanceof HashCode).count();
    return new Outcome(
        run.sharedKeys.size(), readings, (long) onlyInA.size() + onlyInB.size(), examples);
  }

  private Difference find(Lexicon lexicon, Key wanted, Readings readings) {
    List<Difference> found = new ArrayList<>();
    visit(
        lexicon,
        readings,
        (key, difference) -> {
          if (found.isEmpty() && key.equals(wanted)) {
            found.add(difference.get());
          }
        });
    return found.get(0);
  }

  private void visit(Lexicon lexicon, Readings readings, Visitor visitor) {
    lexicon.forEach(
        statement -> {
          if (statement instanceof Statement.Definition definition) {
            visit(definition.entry(), readings, visitor);
          } else if (statement instanceof Statement.Addendum addendum) {
            // What these stand for is not followed, so they must be the same as written.
            Entry addition = addendum.addition();
            Key key =
                new Key(
                    NO_LEXEME,
                    Names.fold(addition.name()) + " :+ " + TdlWriter.oneLine(addition.root()));
            visitor.visit(key, () -> new Difference(addition.position(), statement));
          } else if (statement instanceof Statement.Directive directive
              && directive.kind() == Statement.Directive.Kind.INCLUDE) {
            visitor.visit(
                new Key(NO_LEXEME, directive.argument()),
                () -> new Difference(directive.position(), statement));
          }
        });
  }

  private void visit(Entry entry, Readings readings, Visitor visitor) {
    caseCheck.accept(entry);
    readings.forEach(
        entry,
        reading -> {
          Object lexeme = sharedKeys.computeIfAbsent(lexemes.of(entry, reading).key(), key -> key);
          visitor.visit(
              new Key(lexeme, reading.digest()),
              () ->
                  new Difference(
                      entry.position(),
                      new Statement.Definition(
                          entry.withRoot(reading.toNode(readings.signature())))));
        });
  }
}
