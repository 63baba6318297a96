package org.lexfactor.format.tdl.classes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tdl.classes.ClassBody.Use;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.nodes.GroupNames;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Limits;

/** Replaces each use of a class in one entry by the terms that it stands for. */
public final class Unfolding {
  private final Entry entry;
  private final GroupNames tagNames = new GroupNames();
  private final GroupNames groupNames = new GroupNames();
  private long characters;

  private Unfolding(Entry entry) {
    this.entry = entry;
  }

  public static Entry of(Entry entry, ClassBody body) {
    return entry.withRoot(new Unfolding(entry).root(body));
  }

  private Node root(ClassBody body) {
    Scope scope = new Scope(body, List.of());
    for (Use use = body.soleUse(); use != null; use = scope.body.soleUse()) {
      scope = scope.enter(use);
    }
    if (scope.body.uses().isEmpty()) {
      // No names can meet, so all that holds no string is shared with the class.
      return Nodes.map(scope.body.root(), scope::fill);
    }
    scope.claimNames();
    return scope.unfold(scope.body.root());
  }

  private static String localName(String name, Map<String, String> local, GroupNames all) {
    return local.computeIfAbsent(name, unused -> all.like(name, "_"));
  }

  /** One use of a body, with its arguments and its own tags and groups. */
  private final class Scope {
    final ClassBody body;
    final List<String> arguments;
    final Map<String, String> tags = new HashMap<>();
    final Map<String, String> groups = new HashMap<>();

    Scope(ClassBody body, List<String> arguments) {
      this.body = body;
      this.arguments = arguments;
    }

    Scope enter(Use use) {
      return new Scope(use.used().body(), use.arguments().stream().map(this::value).toList());
    }

    /** Lets this body keep its names, whatever the classes in it call theirs. */
    void claimNames() {
      Nodes.forEachTerm(
          body.root(),
          term -> {
            if (term instanceof Tag tag) {
              localName(tag.name(), tags, tagNames);
            } else if (term instanceof Disjunction disjunction) {
              group(disjunction);
            }
          });
    }

    Node unfold(Node node) {
      List<Term> terms = new ArrayList<>(node.terms().size());
      addTerms(node, terms);
      return new Node(terms);
    }

    private void addTerms(Node node, List<Term> terms) {
      for (Term term : node.terms()) {
        int use = ClassBody.number(ClassBody.USE, term);
        if (use >= 0) {
          Scope inner = enter(body.uses().get(use));
          inner.addTerms(inner.body.root(), terms);
        } else if (term instanceof Feature feature) {
          terms.add(new Feature(feature.name(), unfold(feature.value())));
        } else if (term instanceof Disjunction disjunction) {
          List<Node> disjuncts = new ArrayList<>();
          for (Node disjunct : disjunction.disjuncts()) {
            disjuncts.add(unfold(disjunct));
          }
          terms.add(new Disjunction(group(disjunction), disjuncts));
        } else if (term instanceof Tag tag) {
          terms.add(new Tag(localName(tag.name(), tags, tagNames)));
        } else {
          terms.add(fill(term));
        }
      }
    }

    private @Nullable String group(Disjunction disjunction) {
      String group = disjunction.group();
      return group == null ? null : localName(group, groups, groupNames);
    }

    Term fill(Term term) {
      if (term instanceof Text text) {
        spend(text.value().length());
      }
      int number = ClassBody.number(ClassBody.STRING, term);
      return number < 0 ? term : new Text(value(body.strings().get(number)));
    }

    private String value(StringExpression string) {
      spend(string.length(arguments));
      return string.value(arguments);
    }

    private void spend(long length) {
      characters += length;
      if (characters > Limits.UNFOLDED_CHARACTERS) {
        throw Limits.stringsTooLong(entry.position(), entry.name());
      }
    }
  }
}
