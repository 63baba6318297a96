package org.lexfactor.format.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the tags that say the same in another order, as {@code N;PL} and {@code PL;N} do. */
public final class TagSpellings {
  private final Map<String, String> bySpelling = new HashMap<>();
  private final Map<Map<String, List<Set<String>>>, String> byMeaning = new HashMap<>();

  /** Returns a tag as it was spelled when it was first asked about. */
  public String first(String tag) {
    return bySpelling.computeIfAbsent(
        tag, unseen -> byMeaning.computeIfAbsent(meaning(tag), first -> tag));
  }

  /**
   * Returns the values of each feature. Their order counts, since {@code V;1;3} may have another
   * subject than {@code V;3;1}. An analyser's tag is one unknown part here, and so keeps its order.
   */
  private static Map<String, List<Set<String>>> meaning(String tag) {
    boolean isConllu = tag.contains("=") && !tag.contains(";");
    Map<String, List<Set<String>>> meaning = new HashMap<>();
    for (Data.Feature feature : (isConllu ? Tags.conllu(tag) : Tags.unimorph(tag)).features()) {
      // A part such as NOM(3,SG) says by itself what it is about.
      String value = feature.values().get(0);
      String name =
          Tags.isPlace(feature.name())
              ? value.substring(0, value.indexOf('(') + 1)
              : feature.name();
      meaning.computeIfAbsent(name, first -> new ArrayList<>()).add(Set.copyOf(feature.values()));
    }
    return meaning;
  }
}
