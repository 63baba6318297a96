package org.lexfactor.format.tdl.classes;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.Nodes;

/**
 * A class with its strings apart from its structure, so that its members need not be unfolded. A
 * class that only calls another has the very same root as that.
 *
 * @param root has a {@link Holes hole} for each string that depends on a parameter
 * @param strings what goes in each hole
 */
public record ClassFrame(Node root, List<StringExpression> strings) {
  /** Classes can double a string at each call. Unfolding has a limit for that. */
  private static final int MOST_PIECES = 64;

  /**
   * An entry that is nothing but the use of a class.
   *
   * @param entry its name and place
   */
  public record Member(Entry entry, ClassFrame frame, List<String> arguments) {}

  /** Returns nothing if the entry has more than a use, or its class has more beside one. */
  public static Optional<Member> member(Entry entry, ClassBody body) {
    ClassBody.Use use = body.soleUse();
    return use == null
        ? Optional.empty()
        : use.used()
            .frame()
            .map(
                frame ->
                    new Member(
                        entry.withRoot(Node.EMPTY),
                        frame,
                        List.copyOf(
                            Lists.transform(use.arguments(), one -> one.value(List.of())))));
  }

  static Optional<ClassFrame> of(ClassBody body) {
    ClassBody.Use use = body.soleUse();
    if (use != null) {
      return use.used().frame().flatMap(frame -> frame.given(use.arguments()));
    }
    if (!body.uses().isEmpty()) {
      return Optional.empty();
    }
    Node root =
        Nodes.map(
            body.root(),
            term -> {
              int number = ClassBody.number(ClassBody.STRING, term);
              return number < 0 ? term : Holes.hole(number);
            });
    return new ClassFrame(root, body.strings()).ifSmall();
  }

  private Optional<ClassFrame> given(List<StringExpression> arguments) {
    boolean isSmall = arguments.stream().allMatch(one -> one.pieces().size() <= MOST_PIECES);
    return isSmall
        ? new ClassFrame(root, strings.stream().map(one -> one.given(arguments)).toList()).ifSmall()
        : Optional.empty();
  }

  private Optional<ClassFrame> ifSmall() {
    return strings.stream().allMatch(one -> one.pieces().size() <= MOST_PIECES)
        ? Optional.of(this)
        : Optional.empty();
  }
}
