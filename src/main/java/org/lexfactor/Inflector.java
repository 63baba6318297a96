package org.lexfactor;

import static com.google.common.base.Preconditions.checkState;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.lexfactor.format.Input;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.model.Format;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.inflect.InflectAs;
import org.lexfactor.tasks.inflect.Inflecting;
import org.lexfactor.tasks.io.Sink;

/**
 * Adds the forms of a grammar or a lexicon to TEI dictionaries. It is immutable. Get one from
 * {@link Grammar#inflector} or {@link IndexedLexicon#inflector}.
 */
public final class Inflector {
  private final Questions questions;
  private final Supplier<? extends FormSource> source;
  private final Inflecting.Options options;

  Inflector(
      Questions questions, Supplier<? extends FormSource> source, Inflecting.Options options) {
    this.questions = questions;
    this.source = source;
    this.options = options;
  }

  /** Returns one that adds a packed feature structure to each entry, and not a paradigm. */
  public Inflector asFeatureStructures() {
    return with(InflectAs.FS, options.shown(), options.keepsEarlier());
  }

  /**
   * Returns one that describes each form only by its values at some paths, which may be cut in
   * front.
   */
  public Inflector showing(String... paths) {
    return with(
        options.kind(),
        Arrays.stream(paths).map(FeaturePath::parse).toList(),
        options.keepsEarlier());
  }

  /**
   * Returns one that lets an entry which gets nothing keep what it got before, as from another
   * source.
   */
  public Inflector keepingEarlier() {
    return with(options.kind(), options.shown(), true);
  }

  private Inflector with(InflectAs kind, List<FeaturePath> shown, boolean keepsEarlier) {
    return new Inflector(
        questions, source, new Inflecting.Options(kind, shown, options.unfills(), keepsEarlier));
  }

  /**
   * Copies a dictionary in its own encoding, with the forms of each headword in the place of any
   * that were added before. Every other byte stays. On failure an old file stays whole.
   *
   * @param output where to write, which may be the dictionary itself
   * @return how many entries got forms
   */
  public long inflect(Path dictionary, Path output) {
    return questions.run(
        source,
        forms -> {
          checkState(
              !options.unfills()
                  || options.kind() != InflectAs.FS
                  || forms.typing().signature().isHierarchy(),
              "unfilling needs a hierarchy; call withTypes first");
          try (Input input = Input.of(dictionary, null)) {
            Inflecting.asDictionary(input);
            return Sink.fill(
                    questions.guard().open(output, Format.TEI),
                    sink -> Inflecting.run(input, forms, options, sink))
                .inflected();
          }
        });
  }
}
