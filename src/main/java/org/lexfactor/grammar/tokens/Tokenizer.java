package org.lexfactor.grammar.tokens;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.nio.file.Files;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lexfactor.grammar.Config;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.grammar.Preprocessor;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;

/** Splits sentences as a grammar says, or else at white space. */
public final class Tokenizer {
  /** For data that is not read with a grammar. */
  public static final Tokenizer PLAIN = new Tokenizer(null);

  private static final Pattern PUNCTUATION_AT_ENDS =
      Pattern.compile("^\\p{P}+|(?<!\\p{P})\\p{P}+$");

  private final @Nullable BiFunction<String, Position, List<String>> ofGrammar;

  private Tokenizer(@Nullable BiFunction<String, Position, List<String>> ofGrammar) {
    this.ofGrammar = ofGrammar;
  }

  public static Tokenizer of(LoadedGrammar grammar, Warnings warnings) {
    Config config = grammar.config();
    Preprocessor preprocessor = config.preprocessor(warnings).orElse(null);
    if (preprocessor == null) {
      return config
          .punctuation(warnings)
          .map(LkbSplitter::new)
          .map(lkb -> new Tokenizer((sentence, position) -> lkb.split(sentence)))
          .orElse(PLAIN);
    }
    Config.NamedFile main = preprocessor.main();
    if (!Files.isRegularFile(main.file())) {
      warnings.warn(
          main.position(),
          "there is no "
              + main.file()
              + ", so sentences are split at white space, without their punctuation");
      return PLAIN;
    }
    Repp repp = new ReppReader(preprocessor, config.laterFiles(warnings), warnings).read();
    return new Tokenizer(repp::split);
  }

  /**
   * Returns the tokens of a sentence.
   *
   * @param isWord where the grammar does not say how to split, tells of a token with punctuation
   *     whether that belongs to it
   */
  public List<String> split(String sentence, Position position, Predicate<String> isWord) {
    if (ofGrammar != null) {
      return ofGrammar.apply(sentence, position);
    }
    return Splitter.on(CharMatcher.whitespace())
        .splitToStream(sentence)
        .map(
            written -> {
              String bare = PUNCTUATION_AT_ENDS.matcher(written).replaceAll("");
              return bare.equals(written) || isWord.test(written) ? written : bare;
            })
        .filter(token -> !token.isEmpty())
        .toList();
  }
}
