package org.lexfactor.format.tdl.classes;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import org.lexfactor.model.Position;

/** A class that has been read. It is equal only to itself, since its body may be large. */
public final class TdlClass {
  /**
   * What a body comes to once it is unfolded, known without unfolding it.
   *
   * @param terms its terms, and the pieces of its strings and arguments
   * @param depth its levels of nesting
   * @param disjunctionDepth its levels of disjunctions inside disjuncts
   */
  public record UnfoldedSize(long terms, int depth, int disjunctionDepth) {}

  private final Position position;
  private final int parameters;
  private final ClassBody body;
  private final UnfoldedSize size;
  private final Supplier<Optional<ClassFrame>> frame;

  public TdlClass(Position position, int parameters, ClassBody body, UnfoldedSize size) {
    this.position = position;
    this.parameters = parameters;
    this.body = body;
    this.size = size;
    frame = Suppliers.memoize(() -> ClassFrame.of(body));
  }

  public Position position() {
    return position;
  }

  public int parameters() {
    return parameters;
  }

  ClassBody body() {
    return body;
  }

  Optional<ClassFrame> frame() {
    return frame.get();
  }

  public UnfoldedSize size() {
    return size;
  }
}
