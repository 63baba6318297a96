package org.lexfactor.tasks.export;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.readings.Restriction;
import org.lexfactor.fs.readings.Restrictor;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.grammar.GrammarWriter;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term.Type;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.State;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.names.Names;

/** Writes a derivation as an entry that ACE loads. Several threads may use it. */
final class FullForms {
  private static final int BYTES_PER_FEATURE = 100;

  private final TypeConstraints types;
  private final Restrictor unfiller;
  private final GrammarWriter writer;
  private final Set<String> names;

  /** Each state's entry, with holes; none if its spelling cannot be filled in. */
  private final Cache<State, Optional<Node>> entries =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .weakKeys()
          .maximumWeight(Runtime.getRuntime().maxMemory() / 8 / BYTES_PER_FEATURE)
          .weigher((State state, Optional<Node> root) -> 1 + (int) root.orElse(Node.EMPTY).size())
          .build();

  FullForms(LoadedGrammar grammar) {

    types = grammar.types();
    unfiller = new Restrictor(types, Restriction.NONE.unfilling(true));
    writer = new GrammarWriter(grammar);
    names =
        grammar.entries().stream()
            .map(entry -> Names.fold(entry.name()))
            .collect(Collectors.toSet());
  }

  /** Returns the names of an entry's outputs. The entry itself keeps its own. */
  List<String> names(List<Derivation> derivations) {
    List<String> given = new ArrayList<>();
    int number = 0;
    for (Derivation derivation : derivations) {
      String name = derivation.entry().name();
      if (!given.isEmpty() || !derivation.rules().isEmpty()) {
        do {
          name = derivation.entry().name() + "__" + ++number;
        } while (names.contains(Names.fold(name)));
      }
      given.add(name);
    }
    return given;
  }

  /** Returns the definition, with its chain in a comment; nothing if it can have no spelling. */
  Optional<String> text(Derivation derivation, String name) {
    Form form = derivation.form();
    Optional<Node> root = entries.getIfPresent(form.state());
    if (root == null) {
      root =
          form.state().rulesOutSpelling()
              ? Optional.empty()
              : Optional.of(unfilled(form.state().reading()));
      entries.put(form.state(), root);
    }
    String comment =
        derivation.rules().isEmpty()
            ? ""
            : "; " + derivation.entry().name() + " + " + derivation.rules().toString() + "\n";
    return root.map(node -> Entry.of(name, Holes.fill(node, form.strings())).withIgnoresCase(true))
        .map(entry -> comment + name + writer.afterName(entry, ":=", form.words()) + "\n\n");
  }

  /** ACE takes an entry's lexical type from its root, so that is written even if it is implied. */
  private Node unfilled(Graph reading) {
    Node root = unfiller.apply(reading).toNode(types.signature());
    return root.terms().stream().anyMatch(Type.class::isInstance)
        ? root
        : Nodes.withImpliedTop(
            new Node(
                ImmutableList.copyOf(
                    Iterables.concat(reading.label(0, types.signature()), root.terms()))));
  }
}
