package org.lexfactor.tasks.check;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lexfactor.format.table.Row;
import org.lexfactor.model.CheckReport;
import org.lexfactor.support.diagnostics.Quantity;

/** The tables of a check. */
public final class CheckTables {
  public static final List<String> PROBLEMS =
      List.of("problem", "form", "lemma", "tag", "count", "place", "detail");
  public static final List<String> TAGS = List.of("tag", "rules", "hits", "lemmas");

  /** From this many missing forms of one lemma or tag, they are shown as one row. */
  private static final int MANY = 5;

  private CheckTables() {}

  public static List<Row> tags(CheckReport report) {
    return Lists.transform(
        report.expressions(),
        one ->
            Row.of(
                List.of(
                    one.tag(),
                    String.join(" ", one.rules()),
                    Long.toString(one.hits()),
                    Long.toString(one.lemmas()))));
  }

  public static List<Row> problems(List<CheckReport.Problem> problems) {
    return Lists.transform(problems, problem -> row(List.of(problem)));
  }

  /** Returns the problems with one row for many missing forms of one lemma, or of one tag. */
  public static List<Row> condensed(CheckReport report) {
    List<CheckReport.Problem> missing =
        report.problems().stream().filter(problem -> Kind.of(problem) == Kind.MISSING).toList();
    Multiset<String> lemmas =
        HashMultiset.create(Lists.transform(missing, CheckReport.Problem::lemma));
    Multiset<String> tags = HashMultiset.create(Lists.transform(missing, CheckReport.Problem::tag));
    lemmas.setCount("", 0);
    tags.setCount("", 0);
    Map<List<String>, List<CheckReport.Problem>> causes = new LinkedHashMap<>();
    for (CheckReport.Problem problem : missing) {
      boolean byLemma = lemmas.count(problem.lemma()) >= tags.count(problem.tag());
      causes
          .computeIfAbsent(
              byLemma ? List.of(problem.lemma(), "") : List.of("", problem.tag()),
              first -> new ArrayList<>())
          .add(problem);
    }
    List<Row> rows =
        new ArrayList<>(
            problems(report.problems()).subList(0, report.problems().size() - missing.size()));
    causes.forEach(
        (cause, own) -> {
          if (own.size() >= MANY && !cause.equals(List.of("", ""))) {
            rows.add(row(own));
          } else {
            own.forEach(problem -> rows.add(row(List.of(problem))));
          }
        });
    return rows;
  }

  private static Row row(List<CheckReport.Problem> problems) {
    CheckReport.Problem first = problems.get(0);
    return Row.of(
        List.of(
            first.kind(),
            oneOrCount(problems, CheckReport.Problem::form, "form"),
            oneOrCount(problems, CheckReport.Problem::lemma, "lemma"),
            oneOrCount(problems, CheckReport.Problem::tag, "tag"),
            Long.toString(problems.stream().mapToLong(CheckReport.Problem::count).sum()),
            first.place().toString(),
            (problems.size() > 1 ? "such as " + first.form() + ": " : "") + first.detail()));
  }

  private static String oneOrCount(
      List<CheckReport.Problem> problems, Function<CheckReport.Problem, String> part, String noun) {
    List<String> distinct = problems.stream().map(part).distinct().toList();
    return distinct.size() == 1 ? distinct.get(0) : "(" + Quantity.of(distinct.size(), noun) + ")";
  }
}
