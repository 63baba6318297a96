package org.lexfactor.tasks.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.Lexfactor;
import org.lexfactor.model.CheckReport.Problem;
import org.lexfactor.testing.SharedData;

class RealAuditTest {
  private static final String VERBS = "full-forms/portuguese-many-verbs.dict.gz";

  private static List<String> found(List<Problem> problems) {
    return problems.stream().map(one -> one.form() + "\t" + one.lemma() + "+" + one.tag()).toList();
  }

  @Test
  void fewPortugueseVerbsStandOut() {
    List<Problem> problems = Lexfactor.create().lexicon(SharedData.path(VERBS)).audit();

    assertThat(problems.stream().map(Problem::lemma).distinct()).hasSizeLessThanOrEqualTo(30);
    assertThat(found(problems))
        .contains(
            "fogem\tfugir+V+PRS+3+SG", "bolem\tbulir+V+PRS+3+SG", "nevámos\tnevar+V+PRF+1+PL");
  }

  @Test
  void itFindsTheSlipsThatArePlantedInRegularVerbs(@TempDir Path folder) throws IOException {
    Map<String, List<String>> verbs;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(SharedData.path(VERBS)))) {
      verbs =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .distinct()
              .collect(
                  Collectors.groupingBy(
                      row -> row.split("[\t+]")[1], LinkedHashMap::new, Collectors.toList()));
    }
    List<String> regular = new ArrayList<>(verbs.keySet());
    regular.removeIf(verb -> !verb.matches(".{2,}[lmnrtz]ar"));
    Random random = new Random(1);
    Collections.shuffle(regular, random);
    List<String> planted = new ArrayList<>();
    for (String verb : regular.subList(0, 100)) {
      planted.add(plant(planted.size() % 4, verbs.get(verb), random));
    }
    Path table =
        Files.write(
            folder.resolve("verbs"), verbs.values().stream().flatMap(List::stream).toList());

    planted.removeAll(found(Lexfactor.create().lexicon(table).audit()));

    assertThat(planted).hasSizeLessThanOrEqualTo(5);
  }

  /** Spoils an ending or a stem, or drops or adds a row. Returns the row to be found. */
  private static String plant(int kind, List<String> rows, Random random) {
    int place = random.nextInt(rows.size());
    String row = rows.get(place);
    if (kind == 2) {
      return rows.remove(place);
    }
    String slip =
        kind == 1 ? row.charAt(0) + "ç" + row.substring(2) : row.replaceFirst(".\t", "x\t");
    if (kind == 3) {
      rows.add(slip);
    } else {
      rows.set(place, slip);
    }
    return slip;
  }
}
