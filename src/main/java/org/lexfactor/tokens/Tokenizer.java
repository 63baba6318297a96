package org.lexfactor.tokens;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.format.Input;
import org.lexfactor.grammar.Config;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.model.Position;

/** Splits sentences as a grammar's preprocessor does, or else at white space. */
public final class Tokenizer {
  /** For data that is not read with a grammar. */
  public static final Tokenizer PLAIN = new Tokenizer(null);

  private static final Pattern PUNCTUATION_AT_ENDS =
      Pattern.compile("^\\p{P}+|(?<!\\p{P})\\p{P}+$");

  private final @Nullable Repp preprocessor;

  private Tokenizer(@Nullable Repp preprocessor) {
    this.preprocessor = preprocessor;
  }

  public static Tokenizer of(LoadedGrammar grammar, Warnings warnings) {
    Config.NamedFile named = grammar.config().preprocessor().orElse(null);
    if (named == null) {
      return PLAIN;
    }
    Path file = named.file();
    if (!Files.isRegularFile(file)) {
      warnings.warn(
          named.position(),
          "there is no "
              + file
              + ", so sentences are split at white space, without their punctuation");
      return PLAIN;
    }
    try (Input input = Input.of(file, grammar.sources().encoding()).tolerant(warnings)) {
      return new Tokenizer(new Repp(input.name(), input.text(), warnings));
    } catch (IOException e) {
      throw Input.unreadable(new Position(file.toString(), 0, 0), e);
    }
  }

  /**
   * Returns the tokens of a sentence.
   *
   * @param isWord without a preprocessor, tells of a token with punctuation whether that belongs to
   *     it
   */
  public List<String> split(String sentence, Position position, Predicate<String> isWord) {
    if (preprocessor != null) {
      return preprocessor.split(sentence, position);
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
