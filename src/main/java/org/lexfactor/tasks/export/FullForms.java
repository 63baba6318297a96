package org.lexfactor.tasks.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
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

  /** A state's entry, with holes; and its parts, if it can have a class. */
  private record Template(Node root, Optional<FormClasses.Parts> parts) {}

  private final TypeConstraints types;
  private final Restrictor unfiller;
  private final GrammarWriter writer;
  private final FormClasses classes;
  private final Set<String> names;

  private final Cache<State, Template> templates =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .weakKeys()
          .maximumWeight(Runtime.getRuntime().maxMemory() / 8 / BYTES_PER_FEATURE)
          .weigher((State state, Template template) -> 1 + (int) template.root.size())
          .build();

  FullForms(LoadedGrammar grammar, FormClasses classes) {
    this.classes = classes;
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

  /** Prepares the text of a derivation that has a spelling. The results must be got in order. */
  Supplier<byte[]> text(Derivation derivation, String name) {
    Template template = template(derivation.form());
    FormClasses.Parts parts = template.parts.filter(classes::hasRoomFor).orElse(null);
    if (parts == null) {
      return Suppliers.ofInstance(plain(template.root, derivation, name));
    }
    // An earlier entry may take the last room meanwhile.
    return () ->
        classes.hasRoomFor(parts)
            ? classes.entry(name, parts, derivation).getBytes(UTF_8)
            : plain(template.root, derivation, name);
  }

  private Template template(Form form) {
    Template template = templates.getIfPresent(form.state());
    if (template == null) {
      Node root = unfilled(form.state().reading());
      template = new Template(root, classes.parts(form, root));
      templates.put(form.state(), template);
    }
    return template;
  }

  /** Returns the whole definition, with its chain in a comment. */
  private byte[] plain(Node root, Derivation derivation, String name) {
    Form form = derivation.form();
    String comment = derivation.rules().isEmpty() ? "" : "; " + derivation.origin() + "\n";
    Entry entry = Entry.of(name, Holes.fill(root, form.strings())).withIgnoresCase(true);
    return (comment + name + writer.afterName(entry, ":=", form.words()) + "\n\n").getBytes(UTF_8);
  }

  /** ACE takes an entry's lexical type from its root, so that is written even if it is implied. */
  private Node unfilled(Graph reading) {
    Node root = unfiller.apply(reading).toNode(types.signature());
    return root.terms().stream().anyMatch(Type.class::isInstance)
        ? root
        : Nodes.withImpliedTop(Nodes.conjoin(new Node(reading.label(0, types.signature())), root));
  }
}
