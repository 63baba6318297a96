package org.lexfactor.grammar;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.lexfactor.diagnostics.Topic;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.format.Input;
import org.lexfactor.format.Statement;
import org.lexfactor.format.Statement.Addendum;
import org.lexfactor.format.Statement.Definition;
import org.lexfactor.format.Statement.Directive;
import org.lexfactor.format.tdl.AffixSyntax;
import org.lexfactor.format.tdl.TdlReader;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term.Text;
import org.lexfactor.names.Names;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;

/** What a TDL file defines, with all that it includes. */
final class Definitions {
  /** Which included files are read. */
  enum Scope {
    TYPES,
    WHOLE_GRAMMAR
  }

  private static final String TYPES = ":type";
  private static final String ENTRIES = "lex-entry";
  private static final String RULES = "lex-rule";
  private static final String GENERICS = "generic-lex-entry";
  static final String PHRASE_RULES = "rule";

  /** The blocks in which a second definition of a name is worth a word. */
  private static final Map<String, Redefinition.Kind> KINDS =
      Map.of(
          TYPES, Redefinition.Kind.TYPE,
          ENTRIES, Redefinition.Kind.ENTRY,
          GENERICS, Redefinition.Kind.ENTRY,
          RULES, Redefinition.Kind.RULE,
          PHRASE_RULES, Redefinition.Kind.RULE);

  final List<Entry> types = new ArrayList<>();
  final List<Entry> addenda = new ArrayList<>();
  final Map<String, Entry> entries = new LinkedHashMap<>();
  final Map<String, Entry> rules = new LinkedHashMap<>();
  final Map<String, Entry> generics = new LinkedHashMap<>();
  final List<AffixSyntax.Pair> letterSets = new ArrayList<>();

  /** The instances of other kinds, by their status, such as {@code rule}. */
  private final Map<String, Map<String, Entry>> others = new LinkedHashMap<>();

  /** See {@link GrammarSources}. */
  final Map<Position, String> places = new HashMap<>();

  Symbols symbols = new Symbols(List.of());

  private boolean hasSymbols;

  private final GrammarFiles files;
  private final ListTypes lists;
  private final boolean withInstances;
  private final Warnings warnings;
  private final Map<String, Entry> typesByName = new HashMap<>();

  /** By a block and a folded name. */
  private final Map<List<String>, Redefinition> redefinitions = new LinkedHashMap<>();

  private final Deque<String> blocks = new ArrayDeque<>();

  Definitions(GrammarFiles files, ListTypes lists, Scope scope, Warnings warnings) {
    this.files = files;
    this.lists = lists;
    this.withInstances = scope == Scope.WHOLE_GRAMMAR;
    this.warnings = warnings;
  }

  void read(Path file, Position from) {
    files.read(file, from, input -> read(input, file, this::include));
  }

  /** What a configuration includes serves other tools too, so it may be missing. */
  void read(AceConfig.Block block) {
    try {
      read(block.tdl().input(), block.file(), this::includeIfThere);
    } catch (IOException e) {
      throw Input.unreadable(block.tdl().position(), e);
    }
  }

  private void read(Input input, Path file, BiConsumer<Path, Position> includer)
      throws IOException {
    TdlReader reader = new TdlReader(input, lists, warnings);
    for (Statement statement = reader.next(); statement != null; statement = reader.next()) {
      if (statement instanceof Definition definition) {
        define(definition.entry());
        notePlace(definition.entry());
      } else if (statement instanceof Addendum addendum) {
        add(addendum.addition());
        notePlace(addendum.addition());
      } else {
        follow((Directive) statement, file, includer);
      }
    }
    hasSymbols |= reader.hasReadSymbols();
  }

  private void notePlace(Entry definition) {
    String name = Names.fold(definition.name());
    if (block().equals(ENTRIES) && entries.containsKey(name)) {
      places.put(definition.position(), "");
    } else if (block().equals(RULES) && rules.containsKey(name)) {
      places.put(definition.position(), name);
    }
  }

  /** Ends the reading. */
  void finish() {
    if (hasSymbols) {
      symbols =
          new Symbols(
              Iterables.concat(
                  types, addenda, rules.values(), entries.values(), generics.values()));
      types.replaceAll(symbols::asStrings);
      addenda.replaceAll(symbols::asStrings);
      for (Map<String, Entry> instances :
          Iterables.concat(List.of(rules, entries, generics), others.values())) {
        instances.replaceAll((name, instance) -> symbols.asStrings(instance));
      }
    }
  }

  /** Returns the instances with a status that plays no part in deriving. */
  List<Entry> others(String status) {
    return List.copyOf(others.getOrDefault(status, Map.of()).values());
  }

  boolean definesType(String name) {
    return typesByName.containsKey(name);
  }

  private String block() {
    return blocks.isEmpty() ? TYPES : blocks.peek();
  }

  private Map<String, Entry> instances() {
    return switch (block()) {
      case ENTRIES -> entries;
      case RULES -> rules;
      case GENERICS -> generics;
      default -> others.computeIfAbsent(block(), first -> new LinkedHashMap<>());
    };
  }

  private void define(Entry written) {
    // To ACE, a string at the root is a comment.
    Entry definition =
        written.withRoot(
            new Node(
                written.root().terms().stream().filter(term -> !(term instanceof Text)).toList()));
    if (block().equals(TYPES)) {
      Entry earlier = typesByName.put(Names.fold(definition.name()), definition);
      if (earlier != null) {
        noteRedefinition(earlier, definition);
        // A new definition also replaces what was added to the old one.
        addenda.removeIf(addendum -> Names.same(addendum.name(), definition.name(), true));
      }
      types.add(definition);
    } else {
      Entry earlier = instances().put(Names.fold(definition.name()), definition);
      if (earlier != null && KINDS.containsKey(block())) {
        noteRedefinition(earlier, definition);
        warnings
            .about(Topic.REDEFINITIONS)
            .warn(
                definition.position(),
                definition.name() + " replaces its definition at " + earlier.position());
      }
    }
  }

  private void noteRedefinition(Entry earlier, Entry later) {
    List<String> key = List.of(block(), Names.fold(later.name()));
    Redefinition known = redefinitions.get(key);
    List<Position> places =
        new ArrayList<>(known == null ? List.of(earlier.position()) : known.places());
    places.add(later.position());
    redefinitions.put(
        key,
        new Redefinition(requireNonNull(KINDS.get(block())), later.name(), List.copyOf(places)));
  }

  List<Redefinition> redefinitions() {
    return List.copyOf(redefinitions.values());
  }

  private void add(Entry addition) {
    if (block().equals(TYPES)) {
      addenda.add(addition);
    } else {
      Entry extended =
          instances()
              .computeIfPresent(
                  Names.fold(addition.name()),
                  (name, instance) -> {
                    Node added = Nodes.withSuffix(addition.root(), " " + addition.position());
                    return instance.withRoot(
                        new Node(
                            ImmutableList.copyOf(
                                Iterables.concat(instance.root().terms(), added.terms()))));
                  });
      if (extended == null && !others.containsKey(block())) {
        addenda.add(addition);
      }
    }
  }

  private void follow(Directive directive, Path file, BiConsumer<Path, Position> includer) {
    switch (directive.kind()) {
      case BEGIN_TYPES -> blocks.push(TYPES);
      case BEGIN_INSTANCES -> blocks.push(directive.argument());
      case END -> blocks.poll();
      case LETTER_SET -> addLetterSet(directive);
      case INCLUDE ->
          includer.accept(
              GrammarFiles.included(file, directive.argument(), directive.position()),
              directive.position());
    }
  }

  private void addLetterSet(Directive directive) {
    AffixSyntax.Pair set = AffixSyntax.letterSet(directive.argument());
    if (letterSets.stream().anyMatch(old -> old.left().equals(set.left()) && !old.equals(set))) {
      warnings
          .about(Topic.LETTER_SETS)
          .warn(directive.position(), "this replaces the letter set " + set.left());
    }
    letterSets.add(set);
  }

  private void includeIfThere(Path file, Position from) {
    if (Files.exists(file)) {
      include(file, from);
    } else {
      warnings.warn(from, "there is no " + file + ", so it is not read");
    }
  }

  private boolean isNeeded() {
    return block().equals(TYPES)
        || (withInstances && (block().equals(ENTRIES) || block().equals(RULES)));
  }

  private void include(Path file, Position from) {
    if (isNeeded()) {
      read(file, from);
    } else if (withInstances) {
      // Phrase rules, labels and the like are not used, but their files may open other blocks.
      int depth = blocks.size();
      try {
        read(file, from);
      } catch (LexiconException e) {
        if (isNeeded()) {
          throw e;
        }
        warnings.warn(Position.NONE, e.getMessage() + " (nothing in there is compiled)");
        while (blocks.size() > depth) {
          blocks.pop();
        }
      }
    }
  }
}
