package org.lexfactor.format.tdl;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import org.lexfactor.format.Edit;
import org.lexfactor.format.Input;
import org.lexfactor.format.LexiconEditor;
import org.lexfactor.format.Statement;
import org.lexfactor.format.tdl.SourceMap.Place;
import org.lexfactor.format.tdl.SourceMap.TagUse;
import org.lexfactor.format.tdl.TdlScanner.Span;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Revision;
import org.lexfactor.nodes.Revision.Cut;

/** Makes a revision in the text of a TDL definition, keeping its layout and its comments. */
public final class TdlEditor {

  private final String text;
  private final SourceMap places;
  private final List<Span> comments;
  private final Revision revision;
  private final List<Edit> edits = new ArrayList<>();

  private TdlEditor(String text, TdlReader reader, Revision revision) {
    this.text = text;
    this.places = reader.sourceMap();
    this.comments = reader.scanner().comments();
    this.revision = revision;
  }

  /** The {@link LexiconEditor} for TDL. */
  public static void edit(Input input, OutputStream output, LexiconEditor.Reviser reviser)
      throws IOException {
    TdlReader reader = new TdlReader(input, ListTypes.DEFAULT);
    Writer copy = input.copyTo(output);
    Statement statement;
    do {
      statement = reader.nextAsWritten();
      String text = reader.scanner().text(0, reader.scanner().offset());
      if (statement instanceof Statement.Definition definition) {
        Revision revision =
            reader.isClass()
                ? reviser.reviseClass(besideUnknownType(definition.entry()))
                : reviser.revise(definition.entry(), disjunction -> false);
        if (!revision.isEmpty()) {
          text = new TdlEditor(text, reader, revision).revised(definition.entry().root());
        }
      }
      copy.write(text);
    } while (statement != null);
    copy.flush();
  }

  /**
   * A class may be used beside a type. A type that left a disjunction at its root would then count
   * as one with that type, where it had to unify with it.
   */
  private static Entry besideUnknownType(Entry body) {
    List<Term> terms = new ArrayList<>(body.root().terms());
    terms.add(new Term.Opaque("unknown type", "", Set.of(), Set.of()));
    return body.withRoot(new Node(terms));
  }

  private String revised(Node root) {
    renameTags();
    visit(root);
    edits.sort(Edit.IN_ORDER);
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      // An edit inside a stretch that is already gone has nothing to change.
      if (edit.start() >= copied
          && !(edit.start() == edit.end() && edit.start() == copied && isGone(edit))) {
        result.append(text, copied, edit.start()).append(edit.replacement());
        copied = edit.end();
      }
    }
    return result.append(text, copied, text.length()).toString();
  }

  // What is added to a difference list goes with that list's last character.
  private boolean isGone(Edit insertion) {
    return edits.stream()
        .anyMatch(edit -> edit.start() < insertion.start() && edit.end() == insertion.start());
  }

  private void renameTags() {
    Set<String> targets = new HashSet<>();
    for (TagUse tag : places.tags) {
      if (!revision.tag(tag.name()).equals(tag.name())) {
        targets.add(revision.tag(tag.name()));
      }
    }
    for (TagUse tag : places.tags) {
      String name = revision.tag(tag.name());
      if (targets.contains(name)) {
        String spelled = TdlNames.name(name);
        edits.add(
            new Edit(
                tag.span().start(),
                tag.span().end(),
                tag.isImplied() ? " & [ LAST #" + spelled + " ]" : spelled));
      }
    }
  }

  private void visit(Node node) {
    for (Term term : node.terms()) {
      if (term instanceof Feature feature) {
        visit(feature.value());
      } else if (term instanceof Disjunction disjunction) {
        Cut cut = revision.cut(disjunction);
        if (cut == null) {
          disjunction.disjuncts().forEach(this::visit);
        } else {
          cut(disjunction, cut);
          cut.kept().forEach(kept -> visit(disjunction.disjuncts().get(kept)));
        }
      }
    }
  }

  private void cut(Disjunction disjunction, Cut cut) {
    Place place = requireNonNull(places.disjunctions.get(disjunction));
    int first = cut.kept().get(0);
    if (cut.dissolved()) {
      boolean grouped = isBareBar(disjunction.disjuncts().get(first), place.start(first));
      int start = place.whole().start();
      String gap = TdlScanner.isNameCharacter(text.charAt(start - 1)) ? " " : "";
      replace(start, place.start(first), grouped ? "( " : gap);
      replace(place.end(first), place.whole().end(), grouped ? " )" : "");
      return;
    }
    if (place.name() != null) {
      replace(
          place.name().start(), place.name().end(), TdlNames.group(requireNonNull(cut.group())));
    }
    // Each run of disjuncts that go takes the separator before it along.
    replace(place.start(0), place.start(first), "");
    for (int i = 0; i < cut.kept().length(); i++) {
      int next =
          i + 1 < cut.kept().length() ? cut.kept().get(i + 1) : disjunction.disjuncts().size();
      replace(place.end(cut.kept().get(i)), place.end(next - 1), "");
    }
  }

  // In "c & %d( a | b, a | b )", the value needs parentheses once it stands alone.
  private boolean isBareBar(Node value, int start) {
    if (value.terms().size() == 1 && value.terms().get(0) instanceof Disjunction inner) {
      Place place = requireNonNull(places.disjunctions.get(inner));
      Cut cut = revision.cut(inner);
      return place.start(0) == start && (cut == null || !cut.dissolved());
    }
    return false;
  }

  /** Replaces a stretch, but for the comments in it. */
  private void replace(int start, int end, String replacement) {
    if (start == end) {
      return;
    }
    StringBuilder kept = new StringBuilder(replacement);
    int index =
        Collections.binarySearch(
            comments, new Span(start, start), Comparator.comparingInt(Span::start));
    for (int i = index < 0 ? -index - 1 : index;
        i < comments.size() && comments.get(i).start() < end;
        i++) {
      Span comment = comments.get(i);
      kept.append(' ').append(text, comment.start(), comment.end());
      kept.append(text.charAt(comment.start()) == ';' ? lineBreakAt(comment.end()) : " ");
    }
    edits.add(new Edit(start, end, kept.toString()));
  }

  /** Returns the line end that stands here, and the indentation after it. */
  private String lineBreakAt(int offset) {
    Matcher lineEnd = Edit.LINE_END.matcher(text).region(offset, text.length());
    int end = lineEnd.lookingAt() ? lineEnd.end() : offset;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(offset, end);
  }
}
