package org.lexfactor.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Makes tables with prefixes, infixes, suffixes, variants, gaps and homographs. */
public final class RandomTable {
  /** So few that stems and affixes share them by chance. */
  private static final List<String> LETTERS = List.of("a", "b", "c", "é", "e", "e\u0301", "𐌰");

  private RandomTable() {}

  /** Returns distinct rows of UniMorph, in no order. */
  public static List<String> rows(Random random) {
    Set<String> rows = new LinkedHashSet<>();
    for (int type = random.nextInt(4); type >= 0; type--) {
      List<List<String>> cells = cells(random);
      for (int member = random.nextInt(4); member >= 0; member--) {
        String lemma = "w" + random.nextInt(12);
        String stem = "k" + letters(random) + "%s" + letters(random);
        for (List<String> cell : cells) {
          String form = cell.get(1) + stem.formatted(cell.get(2)) + cell.get(3);
          rows.add(lemma + "\t" + (random.nextInt(60) == 0 ? "x" : form) + "\t" + cell.get(0));
        }
      }
    }
    List<String> shuffled = new ArrayList<>(rows);
    Collections.shuffle(shuffled, random);
    return shuffled;
  }

  /** Returns for each form its tag, its prefix, its infix and its suffix. */
  private static List<List<String>> cells(Random random) {
    String partOfSpeech = random.nextBoolean() ? "N" : "V";
    int gaps = random.nextInt(3);
    List<List<String>> cells = new ArrayList<>();
    for (String first : List.of(";NOM", ";ACC", ";DAT")) {
      for (String second : List.of(";SG", ";PL", "")) {
        for (String third : List.of(";DEF", ";INDF")) {
          int variants =
              !cells.isEmpty() && random.nextInt(4) < gaps ? 0 : 1 + random.nextInt(9) / 8;
          for (int i = 0; i < variants; i++) {
            String tag = partOfSpeech + first + second + third;
            cells.add(List.of(tag, rarely(random), rarely(random), rarely(random)));
          }
        }
      }
    }
    return cells;
  }

  private static String rarely(Random random) {
    return random.nextInt(4) == 0 ? letters(random) : "";
  }

  private static String letters(Random random) {
    StringBuilder letters = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      letters.append(LETTERS.get(random.nextInt(LETTERS.size())));
    }
    return letters.toString();
  }
}
