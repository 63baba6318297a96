package org.lexfactor.fs.graph;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Opaque;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.nodes.Holes;

/**
 * A feature structure without disjunctions: one reading. Graphs of one signature are equal exactly
 * if they are isomorphic. Entries that differ only in their strings can share a shape.
 *
 * @param atoms the distinct strings and opaque values, in the order of their first use
 */
public record Graph(Shape shape, List<Term> atoms) {
  /** Returns the terms that spell a node's label. */
  public List<Term> label(int node, Signature signature) {
    int label = shape.label(node);
    return label < 0 ? List.of(atoms.get(~label)) : signature.terms(label);
  }

  /** Writes the graph out, with a tag on each node that is reached more than once. */
  public Node toNode(Signature signature) {
    return toNode(0, signature);
  }

  /** Writes out a node and all that it leads to. */
  public Node toNode(int root, Signature signature) {
    int[] uses = new int[shape.nodes()];
    countUses(root, uses);
    return toNode(root, uses, new HashMap<>(), signature);
  }

  private void countUses(int node, int[] uses) {
    if (uses[node]++ == 0) {
      for (int arc = shape.firstArc(node); arc < shape.endArc(node); arc++) {
        countUses(shape.target(arc), uses);
      }
    }
  }

  private Node toNode(int node, int[] uses, Map<Integer, Tag> tags, Signature signature) {
    List<Term> terms = new ArrayList<>();
    if (uses[node] > 1) {
      Tag tag = tags.get(node);
      if (tag != null) {
        return Node.of(tag);
      }
      tag = new Tag(Integer.toString(tags.size() + 1));
      tags.put(node, tag);
      terms.add(tag);
    }
    terms.addAll(label(node, signature));
    for (int arc = shape.firstArc(node); arc < shape.endArc(node); arc++) {
      terms.add(
          new Feature(
              signature.featureName(shape.feature(arc)),
              toNode(shape.target(arc), uses, tags, signature)));
    }
    return new Node(terms);
  }

  /** Puts strings into the holes. If some are equal, only a unifier's copy of it is canonical. */
  public Graph filled(List<String> strings) {
    return new Graph(shape, atoms.stream().map(atom -> Holes.fill(atom, strings)).toList());
  }

  /** Returns the same graph with a root that says nothing, to compare it by. */
  public Graph withoutRootType() {
    return new Graph(shape.withRootLabel(Signature.TOP), atoms);
  }

  /**
   * Tells whether another graph says all that this one does: it has each path, with the same type
   * or a subtype, and shares the paths that this one shares.
   *
   * @param isSame tells whether an atom of this graph counts as one of the other
   */
  public boolean subsumes(Graph other, Signature signature, BiPredicate<Term, Term> isSame) {
    // Nodes are numbered depth first, so each has its image before its turn comes.
    int[] images = new int[shape.nodes()];
    Arrays.fill(images, 1, images.length, -1);
    for (int node = 0; node < images.length; node++) {
      int own = shape.label(node);
      int theirs = other.shape.label(images[node]);
      boolean fits =
          own < 0
              ? theirs < 0 && isSame.test(atoms.get(~own), other.atoms.get(~theirs))
              : theirs < 0 ? signature.holdsStrings(own) : signature.isAtOrBelow(theirs, own);
      if (!fits) {
        return false;
      }
      for (int arc = shape.firstArc(node); arc < shape.endArc(node); arc++) {
        int image = other.shape.follow(images[node], shape.feature(arc));
        int known = images[shape.target(arc)];
        if (image < 0 || (known >= 0 && known != image)) {
          return false;
        }
        images[shape.target(arc)] = image;
      }
    }
    return true;
  }

  /** Returns a 128-bit digest, to remember a reading by without keeping it. */
  public HashCode digest() {
    ByteBuffer numbers =
        ByteBuffer.allocate(Integer.BYTES * (2 * shape.nodes() + 2 * shape.arcs() + 2));
    numbers
        .asIntBuffer()
        .put(shape.nodes())
        .put(shape.labels)
        .put(shape.arcStarts)
        .put(shape.features)
        .put(shape.targets);
    Hasher hasher = Hashing.murmur3_128().newHasher().putBytes(numbers.array());
    for (Term atom : atoms) {
      String text = atom instanceof Opaque opaque ? opaque.text() : ((Text) atom).value();
      hasher.putBoolean(atom instanceof Text).putInt(text.length()).putUnencodedChars(text);
    }
    return hasher.hash();
  }
}
