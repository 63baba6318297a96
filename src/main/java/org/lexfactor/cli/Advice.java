package org.lexfactor.cli;

import java.util.List;
import org.lexfactor.model.Remedy;
import org.lexfactor.support.diagnostics.Topic;

/** Words remedies as options. */
final class Advice {
  private Advice() {}

  /** Returns the end of a message; nothing if there is no remedy. */
  static String of(List<Remedy> remedies) {
    List<String> ways = remedies.stream().map(Advice::of).toList();
    int last = ways.size() - 1;
    if (last < 1) {
      return last < 0 ? "" : "; " + ways.get(0);
    }
    return "; " + String.join(", ", ways.subList(0, last)) + ", or " + ways.get(last);
  }

  private static String of(Remedy remedy) {
    return switch (remedy) {
      case RAISE_MAX_READINGS -> "raise it with --max-readings";
      case ADD_MEMORY -> "give Java more memory, as with JAVA_OPTS=-Xmx8g";
      case NAME_HIERARCHY -> "if they have a common subtype, name the hierarchy with --types";
      case NAME_ENCODING -> "name the file's encoding with --encoding, such as windows-1252";
      case WRITE_TDL -> "write it with --to tdl";
      case WRITE_TEI -> "write it with --to tei";
      case BOUND_REPEATS -> "try --max-repeats 1";
      case RAISE_REPEATS -> "allow more with --max-repeats";
      case BOUND_CHAINS -> "bound the chains with --max-rules";
      case SKIP_RULES -> "leave rules out with --skip-rule";
      case KEEP_RULES -> "let more rules stay rules with --keep-rule";
      case IGNORE_AFFIXES -> "use --ignore-affixes if the affixes are a tagger's tags";
      case USE_ALL_PAIRS -> "look it up with --pairs all";
      case SAMPLE_FORMS -> "list some with --sample 50";
      case SELECT_ENTRIES -> "ask for fewer with --entry";
      case NAME_ORTH_PATH ->
          "name the path of the spelling with --orth-path, or the grammar with --types";
      case KEEP_EARLIER_FORMS -> "if those are from another source, give --keep-earlier";
      case CHOOSE_ROWS -> "or choose rows with --has, such as --has POS=n";
      case SHOW_PATHS -> "name the paths that tell the cells apart with --show";
      case KEEP_TO_CORE -> "leave out the rules that loop with --core";
      case REPORT_RULES -> "see why with lexfactor rules";
    };
  }

  /** Says where the warnings on a topic can all be seen. */
  static String toSeeAll(Topic topic) {
    return switch (topic) {
      case SPELLINGS, UNSPELLED_ENTRIES, LOST_READINGS, PREPROCESSOR, UNDECIDED_WORDS -> "";
      case RENAMED_LEMMAS -> "; --to tei keeps their names";
      case UNFINISHED_FORMS -> "; see them all with --to text";
      case UNKNOWN_WORDS -> "; see them all without --readings";
      case REDEFINITIONS -> "; see them all with lexfactor rules --json";
      default -> "; see them all with lexfactor rules";
    };
  }
}
