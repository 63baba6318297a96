package org.lexfactor.nodes;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The strings of one entry, as those of many with its own letters in their {@link Gaps gaps}. */
public final class FilledStrings extends AbstractList<String> implements RandomAccess {
  private final List<String> frames;
  private final List<String> letters;

  public FilledStrings(List<String> frames, List<String> letters) {
    this.frames = frames;
    this.letters = letters;
  }

  /** Returns the strings with gaps. Entries that share them have the very same list. */
  public List<String> frames() {
    return frames;
  }

  /** Returns what goes in each gap. */
  public List<String> letters() {
    return letters;
  }

  @Override
  public String get(int index) {
    return Gaps.fill(frames.get(index), letters);
  }

  @Override
  public int size() {
    return frames.size();
  }
}
