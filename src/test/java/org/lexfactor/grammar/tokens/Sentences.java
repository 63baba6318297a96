package org.lexfactor.grammar.tokens;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lexfactor.grammar.GrammarLoader;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.testing.SmallGrammar;

/** Splits sentences with a small grammar, and keeps the warnings without the grammar's folder. */
final class Sentences {
  final SmallGrammar grammar;
  final List<String> warnings = new ArrayList<>();

  Sentences(Path folder) {
    grammar = new SmallGrammar(folder).settings("preprocessor := \"../x.rpp\".");
  }

  List<String> split(String rules, String sentence) {
    return split(grammar.file("x.rpp", rules).folder(), sentence);
  }

  List<String> split(Path config, String sentence) {
    return Tokenizer.of(
            GrammarLoader.load(config, null, Warnings.IGNORE),
            (position, message, remedies) ->
                warnings.add(position.describe(message).replace(grammar.folder() + "/", "")))
        .split(sentence, new Position("suite", 7, 1), token -> false);
  }
}
