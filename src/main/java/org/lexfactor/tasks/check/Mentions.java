package org.lexfactor.tasks.check;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lexfactor.format.data.Data;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.Position;

/** Counts how often the files have each of some forms, in whatever case. */
final class Mentions {
  /** A form as it first stands, with the lemma and tag that it has there. */
  record Mention(String form, String lemma, String tag, Position place, long count) {
    CheckReport.Problem problem(Kind kind, String detail) {
      return new CheckReport.Problem(kind.label(), form, lemma, tag, count, place, detail);
    }
  }

  private final Map<String, Mention> byKey = new LinkedHashMap<>(2);

  void add(String form, Position place) {
    add(new Mention(form, "", "", place, 1), form);
  }

  /** Counts a row under a spelling of its form, which may have other capitals. */
  void add(Data.FullForm row, String spelling) {
    add(new Mention(row.form(), row.lemma(), row.tag().text(), row.position(), 1), spelling);
  }

  private void add(Mention mention, String spelling) {
    byKey.merge(
        WordKeys.ofTrimmed(spelling),
        mention,
        (first, more) ->
            new Mention(first.form, first.lemma, first.tag, first.place, first.count + 1));
  }

  /** Returns them by their keys, in the order of the files. */
  Map<String, Mention> byKey() {
    return Collections.unmodifiableMap(byKey);
  }

  List<Mention> all() {
    return List.copyOf(byKey.values());
  }

  long total() {
    return byKey.values().stream().mapToLong(Mention::count).sum();
  }
}
