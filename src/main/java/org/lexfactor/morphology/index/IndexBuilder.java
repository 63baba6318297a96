package org.lexfactor.morphology.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Statement;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.format.tdl.classes.ClassFrame;
import org.lexfactor.format.tdl.classes.StringExpression;
import org.lexfactor.format.tdl.classes.StringExpression.Piece;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.grammar.LoadedHierarchy;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** Takes a lexicon's statements, and sorts its entries into classes. It lists no reading. */
public final class IndexBuilder {
  /**
   * How a lexicon is read.
   *
   * @param orthPath where the spelling is; empty to go by the hierarchy, or else by the entries
   */
  public record Options(
      @Nullable LoadedHierarchy hierarchy, List<String> orthPath, long maxReadings) {
    public @Nullable TypeConstraints types() {
      return hierarchy == null ? null : hierarchy.types();
    }
  }

  /** A member whose lemma is not known yet, since the notes come last. */
  private record Read(Entry entry, EntryClass type, List<String> stems) {}

  private final Options options;
  private final boolean ignoresCase;
  private final Warnings warnings;
  private final LexiconNames names;
  private final Set<String> stringsOfTypes = new HashSet<>();
  private final TableNotes notes = new TableNotes();
  private final List<Read> entries = new ArrayList<>();
  private final List<Node> roots = new ArrayList<>();
  private final Map<Node, EntryClass> plain = new HashMap<>();
  private final IdentityHashMap<ClassFrame, EntryClass> classes = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Structure> structures = new IdentityHashMap<>();
  private final PassedOver includes = new PassedOver(":include", "and its entries");
  private final PassedOver addenda =
      new PassedOver("statement", "with :+, which only a grammar applies");

  /**
   * Starts an index.
   *
   * @param ignoresCase whether that holds for the names of entries
   * @param isTable whether it holds for features and types even so
   */
  public IndexBuilder(Options options, boolean ignoresCase, boolean isTable, Warnings warnings) {
    this.options = options;
    this.ignoresCase = ignoresCase;
    this.warnings = warnings;
    TypeConstraints types = options.types();
    names = new LexiconNames(types, ignoresCase || isTable);
    if (types != null) {
      IntStream.range(0, types.hierarchy().namedTypes())
          .mapToObj(types.hierarchy()::definitions)
          .flatMap(List::stream)
          .forEach(type -> stringsOfTypes.addAll(Nodes.strings(type.root())));
    }
  }

  public void add(Statement statement) {
    if (statement instanceof Statement.Definition definition) {
      addPlain(definition.entry());
    } else if (statement instanceof Statement.Note note) {
      notes.add(note, warnings);
    } else if (statement instanceof Statement.Addendum addendum) {
      addenda.add(addendum.addition().position());
    } else if (statement instanceof Statement.Directive directive
        && directive.kind() == Statement.Directive.Kind.INCLUDE) {
      includes.add(directive.position());
    }
  }

  public void add(ClassFrame.Member member) {
    EntryClass type =
        classes.computeIfAbsent(
            member.frame(),
            frame ->
                new EntryClass(
                    structures.computeIfAbsent(
                        frame.root(), root -> structure(member.entry(), root)),
                    frame.strings()));
    entries.add(new Read(member.entry(), type, member.arguments()));
  }

  /** Each string is a stem of its own. */
  private void addPlain(Entry entry) {
    Holes holes = new Holes(stringsOfTypes::contains);
    EntryClass type =
        plain.computeIfAbsent(
            Nodes.map(entry.root(), holes::hide),
            root ->
                new EntryClass(
                    structure(entry, root),
                    IntStream.range(0, holes.strings().size())
                        .mapToObj(hole -> new StringExpression(List.of(Piece.of(hole))))
                        .toList()));
    entries.add(new Read(entry.withRoot(Node.EMPTY), type, List.copyOf(holes.strings())));
  }

  private Structure structure(Entry first, Node root) {
    roots.add(root);
    names.learn(first.withRoot(root));
    return new Structure(first.withRoot(root), entries.size());
  }

  /** Refuses a lexicon that does not show where its spellings are. */
  public LexiconIndex build(String file) {
    includes.warn(warnings);
    addenda.warn(warnings);
    ListTypes lists = TypeConstraints.listsOf(options.types());
    CellFinder cells =
        new CellFinder(names.typing(), lists, orthPath(file), notes, options.maxReadings());
    Map<String, Entry> lexemes = new HashMap<>();
    // A packed table has its lemmas as they were spelled, even in TDL.
    boolean foldsNames = ignoresCase && notes.isEmpty();
    List<Member> members = new ArrayList<>(entries.size());
    for (Read read : entries) {
      Entry entry = cells.hasTags() ? notes.underLemma(read.entry) : read.entry;
      String lemma = entry.lexeme();
      Entry lexeme =
          lexemes.computeIfAbsent(Names.key(lemma, foldsNames), first -> entry.withName(lemma));
      members.add(
          new Member(
              members.size(), entry, lexeme, read.type, read.stems, notes.hasRows(lexeme.name())));
    }
    return new LexiconIndex(members, names, cells, notes, stringsOfTypes, options.types());
  }

  private List<String> orthPath(String file) {
    if (!options.orthPath().isEmpty()) {
      options.orthPath().forEach(feature -> names.warnIfUnknown(feature, warnings));
      return names.spelled(new FeaturePath(options.orthPath())).features();
    }
    LoadedHierarchy hierarchy = options.hierarchy();
    return hierarchy != null && !hierarchy.orthPath().isEmpty()
        ? hierarchy.orthPath()
        : List.of(SpellingPath.among(roots, new Position(file, 0, 0)));
  }
}
