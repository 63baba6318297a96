package org.lexfactor.nodes;

import com.google.common.collect.Interner;
import com.google.common.primitives.ImmutableIntArray;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/**
 * Strings, held as a few stems and a pattern that builds each string from one of them. Words that
 * inflect alike share the pattern, so thousands of forms take little more room than their stems.
 */
public final class StemmedStrings extends AbstractList<String> implements RandomAccess {
  /** Patterns are shared in blocks, so that one odd string does not cost a whole pattern. */
  private static final int BLOCK = 64;

  private static final int MOST_SEARCHES = 32;
  private static final int LONGEST_ENDING = 3;

  /**
   * How some strings are built.
   *
   * @param affixes the prefix and the suffix of each string, run together
   * @param layout for each string: its stem's number, where its prefix ends, and its suffix
   */
  public record Block(String affixes, ImmutableIntArray layout) {}

  private final List<String> stems;
  private final List<Block> pattern;
  private final int size;

  public StemmedStrings(List<String> strings, Interner<Block> shared) {
    String[] all = strings.toArray(String[]::new);
    String[] stemOf = new String[all.length];
    int[] searchOf = findStems(all, stemOf);
    int[] numberOfSearch = new int[MOST_SEARCHES];
    Arrays.fill(numberOfSearch, -1);
    List<String> found = new ArrayList<>();
    List<Block> blocks = new ArrayList<>();
    for (int from = 0; from < all.length; from += BLOCK) {
      int to = Math.min(from + BLOCK, all.length);
      StringBuilder affixes = new StringBuilder();
      ImmutableIntArray.Builder layout = ImmutableIntArray.builder(3 * (to - from));
      for (int i = from; i < to; i++) {
        int number = searchOf[i] < 0 ? -1 : numberOfSearch[searchOf[i]];
        if (number < 0) {
          number = found.size();
          found.add(stemOf[i]);
          if (searchOf[i] >= 0) {
            numberOfSearch[searchOf[i]] = number;
          }
        }
        int at = all[i].indexOf(stemOf[i]);
        layout.add(number).add(affixes.append(all[i], 0, at).length());
        layout.add(affixes.append(all[i], at + stemOf[i].length(), all[i].length()).length());
      }
      blocks.add(shared.intern(new Block(affixes.toString(), layout.build())));
    }
    this.stems = List.copyOf(found);
    this.pattern = List.copyOf(blocks);
    this.size = all.length;
  }

  /** Gives each string a stem. Returns the search that found it, or -1 where it is its own. */
  private static int[] findStems(String[] strings, String[] stemOf) {
    int[] searchOf = new int[strings.length];
    Arrays.fill(searchOf, -1);
    System.arraycopy(strings, 0, stemOf, 0, strings.length);
    int[] open = new int[strings.length];
    int count = 0;
    for (int i = 0; i < strings.length; i++) {
      if (!strings[i].isEmpty()) {
        open[count++] = i;
      }
    }
    for (int search = 0; search < MOST_SEARCHES && count > 1; search++) {
      String stem = bestStem(strings, open, count);
      int left = 0;
      for (int i = 0; i < count; i++) {
        if (strings[open[i]].contains(stem)) {
          stemOf[open[i]] = stem;
          searchOf[open[i]] = search;
        } else {
          open[left++] = open[i];
        }
      }
      count = left;
    }
    return searchOf;
  }

  /** Returns the shortest string, without a short ending if that saves more characters. */
  private static String bestStem(String[] strings, int[] open, int count) {
    String shortest = strings[open[0]];
    for (int i = 1; i < count; i++) {
      shortest = strings[open[i]].length() < shortest.length() ? strings[open[i]] : shortest;
    }
    String best = shortest;
    long mostSaved = 0;
    for (int length = shortest.length();
        length >= shortest.length() - LONGEST_ENDING && (count - 1L) * length > mostSaved;
        length--) {
      String stem = shortest.substring(0, length);
      long saved = -length;
      for (int i = 0; i < count; i++) {
        saved += strings[open[i]].contains(stem) ? length : 0;
      }
      // A letter or two in common is chance, unless the words are that short.
      if (saved > mostSaved && 2 * length >= shortest.length()) {
        best = stem;
        mostSaved = saved;
      }
    }
    return best;
  }

  /** Returns what is equal for strings that are built alike. */
  public List<Block> pattern() {
    return pattern;
  }

  @Override
  public String get(int index) {
    Block block = pattern.get(index / BLOCK);
    int at = 3 * (index % BLOCK);
    int start = at == 0 ? 0 : block.layout.get(at - 1);
    int middle = block.layout.get(at + 1);
    int end = block.layout.get(at + 2);
    String stem = stems.get(block.layout.get(at));
    if (start == end) {
      return stem;
    }
    String suffixed = stem.concat(block.affixes.substring(middle, end));
    return start == middle ? suffixed : block.affixes.substring(start, middle).concat(suffixed);
  }

  @Override
  public int size() {
    return size;
  }
}
