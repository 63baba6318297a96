package org.lexfactor.format.tdl.classes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Lists;
import com.google.common.collect.MapMaker;
import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.nodes.FilledStrings;
import org.lexfactor.nodes.GroupNames;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.nodes.StemmedStrings;
import org.lexfactor.nodes.StemmedStrings.Block;
import org.lexfactor.nodes.Template;
import org.lexfactor.support.names.Names;
import org.lexfactor.support.threads.Once;

/**
 * Writes TDL in which entries that differ only in their strings are one class. A class's parameters
 * depend on all its members, so nothing is written before the end. Until then it holds the text of
 * each class, and the stems of each entry.
 *
 * <p>Any thread may prepare a statement. What that returns must be run in the lexicon's order.
 */
public final class ClassWriter {
  private static final String NO_TYPE = "class";

  /** The members of one class, and the type of the first. */
  private record Members(ClassText text, String type, ClassRows rows) {}

  private sealed interface Item {}

  private record Verbatim(String text) implements Item {}

  /** An entry without its root. */
  private record Member(Entry entry, Members members) implements Item {}

  private final PlainTdl tdl;
  private final Map<Node, Once.Value<Binding>> bindingOfRoot = new MapMaker().weakKeys().makeMap();
  private final Interner<Binding> bindings = Interners.newStrongInterner();
  private final Interner<ClassText> texts = Interners.newStrongInterner();
  private final Interner<Block> blocks = Interners.newStrongInterner();

  private final IdentityHashMap<ClassText, Members> classes = new IdentityHashMap<>();
  private final List<Item> items = new ArrayList<>();
  private final GroupNames names = new GroupNames();

  public ClassWriter(PlainTdl tdl) {
    this.tdl = tdl;
  }

  public Runnable prepare(Statement statement) {
    if (statement instanceof Statement.Definition definition) {
      Entry entry = definition.entry();
      Holes holes = new Holes(string -> false);
      Entry hidden = entry.withRoot(Nodes.map(entry.root(), holes::hide));
      return prepare(new Template(hidden, holes.strings()), entry);
    }
    String text = tdl.statement(statement);
    return () -> {
      if (statement instanceof Statement.Addendum addendum) {
        names.reserve(addendum.addition().name());
      }
      items.add(new Verbatim(text));
    };
  }

  /** Takes an entry whose class, if it is the first member, is named after the source's type. */
  public Runnable prepare(Template template, Entry source) {
    Entry entry = template.entry();
    tdl.check(entry);
    Binding binding = binding(entry);
    List<String> strings =
        template.strings() instanceof FilledStrings filled
            ? filled
            : new StemmedStrings(template.strings(), blocks);
    String type = typeOf(source.root());
    Entry bare = entry.withRoot(Node.EMPTY);
    return () -> {
      Members members =
          classes.computeIfAbsent(binding.text(), text -> new Members(text, type, new ClassRows()));
      members.rows.add(binding, strings);
      names.reserve(bare.name());
      items.add(new Member(bare, members));
    };
  }

  private Binding binding(Entry entry) {
    if (!entry.affix().isEmpty()) {
      // An affix changes how the same root is printed.
      return bind(entry);
    }
    return bindingOfRoot
        .computeIfAbsent(entry.root(), first -> new Once.Value<>())
        .get(() -> bind(entry));
  }

  /** Numbers holes and fixed strings alike by first use, so equal structures have equal texts. */
  private Binding bind(Entry entry) {
    Holes slots = new Holes(string -> false);
    Node slotted =
        Nodes.map(
            entry.root(),
            term ->
                term instanceof Term.Text string
                    ? ClassText.slot(slots.numberOf(string.value()))
                    : term);
    ClassText text = ClassText.of(entry.withRoot(slotted), tdl);
    ImmutableIntArray.Builder sources = ImmutableIntArray.builder(slots.strings().size());
    List<String> fixed = new ArrayList<>();
    for (String string : slots.strings()) {
      int hole = Holes.number(new Term.Text(string));
      sources.add(hole < 0 ? ~fixed.size() : hole);
      if (hole < 0) {
        fixed.add(string);
      }
    }
    return bindings.intern(new Binding(texts.intern(text), sources.build(), List.copyOf(fixed)));
  }

  /** Returns a root's first type, or else that of its first disjunct. */
  private static String typeOf(Node root) {
    for (Term term : root.terms()) {
      if (term instanceof Term.Type type && !Names.fold(type.name()).equals(Names.TOP)) {
        return type.name();
      }
    }
    return root.terms().stream()
        .filter(Term.Disjunction.class::isInstance)
        .map(term -> typeOf(((Term.Disjunction) term).disjuncts().get(0)))
        .filter(type -> !type.equals(NO_TYPE))
        .findFirst()
        .orElse(NO_TYPE);
  }

  /** Writes the lexicon, once all of it has been prepared. */
  public void writeTo(OutputStream out) throws IOException {
    IdentityHashMap<Members, ClassPrinter> printers = new IdentityHashMap<>();
    // The lines of members stand close; all else has an empty line before and after it.
    boolean afterLine = false;
    for (Item item : items) {
      ClassPrinter printer =
          item instanceof Member member && member.members.rows.all().size() > 1
              ? printers.computeIfAbsent(member.members, this::printer)
              : null;
      if (afterLine && (printer == null || printer.definesNext())) {
        out.write('\n');
      }
      afterLine = printer != null;
      if (item instanceof Verbatim verbatim) {
        out.write(verbatim.text.getBytes(UTF_8));
      } else if (item instanceof Member member && printer == null) {
        writePlainly(member, out);
      } else if (item instanceof Member member) {
        requireNonNull(printer).printNext(member.entry, out);
      }
    }
  }

  private ClassPrinter printer(Members members) {
    return new ClassPrinter(
        tdl, members.text, members.rows, members.type, () -> names.numbered(members.type + "-"));
  }

  private void writePlainly(Member member, OutputStream out) throws IOException {
    out.write(tdl.head(member.entry).getBytes(UTF_8));
    member.members.text.writeTo(
        out, Lists.transform(member.members.rows.all().get(0), tdl::string));
    out.write((tdl.ending(member.entry) + "\n\n").getBytes(UTF_8));
  }
}
