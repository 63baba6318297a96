package org.lexfactor.morphology.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Names;

/** Tells where a lexicon's entries have their spelling, if no grammar and no user says so. */
public final class SpellingPath {
  /** Where the entries of a table have it. */
  static final String FORM = "FORM";

  /** The second is where the entries of an ALE listing have their word. */
  private static final List<String> SURE = List.of(FORM, "_WORD");

  private static final List<String> USUAL = List.of("STEM", "ORTH", "PHON");

  /** What a lemma gets in TDL if another differs from it only in case. */
  private static final Pattern NAMESAKE = Pattern.compile("(?<=.)~\\d+$");

  private SpellingPath() {}

  /** Returns the first sure feature at which some root has a string, or else the only usual one. */
  static String among(Collection<Node> roots, Position file) {
    Set<String> found = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Node root : roots) {
      for (Feature feature : Nodes.own(Feature.class, root)) {
        if (!found.contains(feature.name())
            && (isAmong(SURE, feature.name()) || isAmong(USUAL, feature.name()))
            && !Nodes.strings(feature.value()).isEmpty()) {
          found.add(feature.name());
        }
      }
    }
    Optional<String> sure =
        SURE.stream().flatMap(name -> found.stream().filter(name::equalsIgnoreCase)).findFirst();
    if (sure.isPresent() || found.size() == 1 || roots.isEmpty()) {
      return sure.or(() -> found.stream().findFirst()).orElse(FORM);
    }
    throw new LexiconException(
        file,
        found.isEmpty()
            ? "no entry has a string at FORM, STEM, ORTH or PHON, so this lexicon has no spellings"
            : "the entries have strings at " + Quantity.all(List.copyOf(found)),
        Remedy.NAME_ORTH_PATH);
  }

  /** Returns an entry's lemma, and each spelling that it shows at one of the usual features. */
  public static List<String> stemsAsWritten(Entry entry) {
    List<String> stems = new ArrayList<>();
    stems.add(entry.lexeme());
    stems.add(NAMESAKE.matcher(entry.lexeme()).replaceFirst(""));
    for (Feature feature : Nodes.own(Feature.class, entry.root())) {
      if (isAmong(USUAL, feature.name())) {
        addSpellings(feature.value(), stems);
      }
    }
    return stems;
  }

  /** Without a choice, the strings are the words of one spelling. */
  private static void addSpellings(Node value, List<String> spellings) {
    if (!Nodes.hasDisjunction(value)) {
      spellings.add(String.join(" ", Nodes.strings(value)));
    } else if (value.terms().size() == 1 && value.terms().get(0) instanceof Disjunction choice) {
      choice.disjuncts().forEach(disjunct -> addSpellings(disjunct, spellings));
    } else {
      spellings.addAll(Nodes.strings(value));
    }
  }

  private static boolean isAmong(List<String> names, String feature) {
    return names.stream().anyMatch(name -> Names.same(name, feature, true));
  }
}
