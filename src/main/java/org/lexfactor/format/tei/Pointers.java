package org.lexfactor.format.tei;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tei.Document.Target;
import org.lexfactor.format.tei.Element.Attribute;
import org.lexfactor.format.tei.Markup.Characters;
import org.lexfactor.model.LexiconException;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.Quantity;

/** Replaces {@code feats}, {@code fVal} and {@code copyOf} with copies of what they point to. */
final class Pointers {
  private final Document document;
  private final Map<String, Element> copies = new HashMap<>();
  private final Map<String, Element> imports = new HashMap<>();
  private final Labels labels = new Labels();
  private final Set<String> open = new HashSet<>();
  private int depth;
  private long relabelled;

  Pointers(Document document) {
    this.document = document;
  }

  /** Returns an entry that means the same, and has no pointer. */
  Element resolve(Element entry) {
    return resolve(entry, (any, copied) -> true);
  }

  /** Copies in only where the test holds of an id and the copy that it stands for. */
  Element resolve(Element entry, BiPredicate<String, Element> wanted) {
    relabelled = 0;
    Element resolved = copyIn(entry, Labels.scope(entry.id(), entry.position()), wanted);
    if (resolved.height() > TeiLimits.ELEMENT_NESTING) {
      throw Limits.tooDeep(entry.position());
    }
    return resolved;
  }

  /** The scope is that of the outermost {@code fs} around the element; a library may have none. */
  private Element copyIn(
      Element element, @Nullable String scope, BiPredicate<String, Element> wanted) {
    if (scope == null && element.is("fs")) {
      String own = Labels.scope(element.id(), element.position());
      return prefixed(copyIn(element, own, wanted), own, element);
    }
    if (!element.holdsPointer() && (scope != null || !element.holdsLabel())) {
      return element;
    }
    if (++depth > TeiLimits.ELEMENT_NESTING) {
      throw Limits.tooDeep(element.position());
    }
    List<Markup> content = new ArrayList<>(element.children());
    content.replaceAll(
        child -> child instanceof Element inner ? copyIn(inner, scope, wanted) : child);
    Element resolved = element.with(element.attributes(), content);
    for (Attribute attribute : element.attributes()) {
      if (TeiNames.isPointer(attribute)) {
        resolved = follow(resolved, attribute, scope, wanted);
      }
    }
    depth--;
    if (resolved.length() - element.length() > TeiLimits.COPIED) {
      throw tooMuch(element);
    }
    return resolved;
  }

  private static LexiconException tooMuch(Element asker) {
    return asker.error(
        "what this points to grows past the limit of "
            + Quantity.of(TeiLimits.COPIED)
            + " characters copied into one entry");
  }

  private Element follow(
      Element element,
      Attribute pointer,
      @Nullable String scope,
      BiPredicate<String, Element> wanted) {
    String name = pointer.name().getLocalPart();
    List<Element> targets = new ArrayList<>();
    boolean isWanted = false;
    for (StringTokenizer words = new StringTokenizer(pointer.value()); words.hasMoreTokens(); ) {
      String word = words.nextToken();
      String id = id(word, name, element);
      Element copy = copy(id, scope, element);
      if (!fits(element, name, copy)) {
        throw element.error(name + " on " + element + " cannot point to " + word + ", a " + copy);
      }
      targets.add(copy);
      isWanted |= wanted.test(id, copy);
    }
    if (targets.size() > 1 && !name.equals("feats")) {
      throw element.error(name + " must point to one element");
    }
    if (!isWanted) {
      return element;
    }
    List<Attribute> others = new ArrayList<>(element.attributes());
    others.remove(pointer);
    return switch (name) {
      case "feats" -> withFeatures(element.with(others, element.children()), targets);
      case "fVal" -> element.with(others, withValue(element, targets.get(0)));
      default -> duplicate(element, others, targets.get(0));
    };
  }

  private String id(String word, String attribute, Element asker) {
    String prefix = Prefixes.prefix(word);
    String whole = prefix.isEmpty() ? null : document.expand(word, asker.position());
    String pointer = whole == null ? word : whole;
    if (pointer.startsWith("#")) {
      return Mentions.id(pointer);
    }
    String problem = attribute + " points to " + word;
    if (whole == null && !prefix.isEmpty() && document.prefixes().defines(prefix)) {
      throw asker.error(problem + ", which no prefixDef for " + prefix + " matches here");
    }
    throw asker.error(
        problem
            + (whole == null ? "" : ", which stands for " + whole)
            + ", but only #id in the same document is followed");
  }

  private static boolean fits(Element element, String pointer, Element target) {
    return switch (pointer) {
      case "feats" -> element.is("fs") && (target.is("f") || target.is("fs"));
      case "fVal" -> element.is("f") && TeiNames.isValue(target.kind());
      default -> element.is(target.kind());
    };
  }

  /** Returns the copy for a pointer in this scope, with labels from any other kept apart. */
  private Element copy(String id, @Nullable String scope, Element asker) {
    Target target = target(id, asker);
    Element copy = resolved(id, target, asker);
    // A label that stands directly in a library's feature has no scope until the feature is used.
    String prefix = target.element().is("f") ? target.scope() : id;
    if (prefix == null || (scope != null && scope.equals(target.scope()))) {
      return copy;
    }
    return copy.holdsLabel()
        ? imports.computeIfAbsent(id, key -> prefixed(copy, prefix, asker))
        : copy;
  }

  private Element prefixed(Element element, String prefix, Element asker) {
    return labels.prefixed(
        element,
        prefix,
        characters -> {
          relabelled += characters;
          if (relabelled > TeiLimits.COPIED) {
            throw tooMuch(asker);
          }
        });
  }

  /** Returns the element with this id, without pointers or ids. All who ask share it. */
  private Element resolved(String id, Target target, Element asker) {
    Element copy = copies.get(id);
    if (copy == null) {
      if (!open.add(id)) {
        throw asker.error("pointers form a loop through #" + id + "; write a cycle with vLabel");
      }
      copy = withoutIds(copyIn(target.element(), target.scope(), (any, copied) -> true)).moved();
      open.remove(id);
      copies.put(id, copy);
    }
    return copy;
  }

  private Target target(String id, Element asker) {
    Target target = document.target(id);
    if (target == null) {
      throw new LexiconException(
          asker.position(), "#" + id + " points to nothing: no feature or value has that xml:id");
    }
    return target;
  }

  static Element withoutIds(Element element) {
    if (!element.holdsId()) {
      return element;
    }
    List<Attribute> attributes = new ArrayList<>(element.attributes());
    attributes.removeIf(Attribute::isId);
    List<Markup> children = new ArrayList<>(element.children());
    children.replaceAll(child -> child instanceof Element inner ? withoutIds(inner) : child);
    return element.with(attributes, children);
  }

  /** Puts the features first, laid out as the content is, or else each on a new line. */
  private static Element withFeatures(Element fs, List<Element> targets) {
    boolean bare = fs.children().isEmpty() || fs.children().stream().allMatch(Pointers::isSpace);
    List<Markup> content = bare ? List.of(new Characters("\n")) : fs.children();
    Markup gap = isSpace(content.get(0)) ? content.get(0) : new Characters("");
    List<Markup> children = new ArrayList<>();
    for (Element target : targets) {
      children.add(bare ? new Characters("\n  ") : gap);
      children.add(target.is("f") ? target : fs.conjunct(List.of(target)));
    }
    children.addAll(content);
    Element filled = fs.with(fs.attributes(), children);
    return bare ? filled.moved() : filled;
  }

  private static boolean isSpace(Markup markup) {
    return markup instanceof Characters characters && characters.isBlank();
  }

  private static List<Markup> withValue(Element f, Element value) {
    if (f.hasText() || !f.elements().isEmpty()) {
      List<Markup> both = List.of(f.conjunct(List.of(value)), f.conjunct(f.children()));
      return List.of(f.sibling("fs", List.of(), both));
    }
    List<Markup> children = new ArrayList<>(f.children());
    children.add(0, value);
    return children;
  }

  /** As TEI defines {@code copyOf}: the original's content counts, and none of the element's. */
  private static Element duplicate(Element element, List<Attribute> own, Element original) {
    List<Attribute> attributes = new ArrayList<>(own);
    for (Attribute inherited : original.attributes()) {
      // The n of an fs would give a second entry the name of the first.
      if (!(original.is("fs") && inherited.is("n"))
          && own.stream().noneMatch(attribute -> attribute.name().equals(inherited.name()))) {
        attributes.add(inherited);
      }
    }
    return element.with(attributes, original.children()).moved();
  }
}
