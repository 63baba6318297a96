package org.lexfactor.tasks.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lexfactor.format.report.Finding;
import org.lexfactor.morphology.rules.LexicalRule;

/** Words the faults that one derivation shows: loops, and spellings that are lost. */
final class ChainFindings {
  private ChainFindings() {}

  /** Rules of one type loop for one cause, and so do rules that take turns. */
  static Stream<Finding> loops(Evidence evidence) {
    Set<LexicalRule> looping = evidence.loops.keySet();
    List<List<LexicalRule>> together = new ArrayList<>();
    Culprits.grouped(looping, LexicalRule::types)
        .forEach(ofOneType -> together.add(ofOneType.rules()));
    evidence.loops.forEach(
        (rule, example) -> {
          List<LexicalRule> chain = example.chain();
          List<LexicalRule> round = chain.subList(chain.indexOf(rule), chain.size());
          together.add(
              round.stream()
                  .filter(
                      other -> looping.contains(other) && Collections.frequency(round, other) > 1)
                  .toList());
        });
    return Culprits.joined(together).stream()
        .map(
            rules ->
                rules.finding(
                    Finding.Kind.LOOP,
                    rules.says("applies", "each apply") + " three times in one chain",
                    rules.example(evidence.loops).toString(),
                    "if that is not meant, give its output a value that its input rules out"));
  }

  static Stream<Finding> lostSpellings(Evidence evidence) {
    return Culprits.grouped(evidence.lostSpellings.keySet(), LexicalRule::types).stream()
        .map(
            rules ->
                rules.finding(
                    Finding.Kind.LOST_SPELLING,
                    rules.says("leaves its output's", "leave their outputs'")
                        + " spelling open, so no affix can follow",
                    rules.example(evidence.lostSpellings).toString(),
                    "share the spelling between the output and the input"));
  }
}
