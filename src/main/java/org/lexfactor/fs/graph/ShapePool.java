package org.lexfactor.fs.graph;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps one copy of each shape. The outputs of rules mostly differ in a few types, so shapes that
 * have the same arcs share those arrays too. Several threads may use it.
 */
public final class ShapePool {
  private static final int OVERHEAD = 100;

  private final Map<Shape, Shape> shapes = new ConcurrentHashMap<>();
  private final Map<Object, Shape> byArcs = new ConcurrentHashMap<>();
  private final AtomicLong bytes = new AtomicLong();

  public Shape intern(Shape shape) {
    Shape known = shapes.get(shape);
    if (known != null) {
      return known;
    }
    Shape model = byArcs.putIfAbsent(shape.withoutLabels(), shape);
    long numbers = model == null ? 2L * (shape.nodes() + shape.arcs()) : shape.nodes();
    bytes.addAndGet(OVERHEAD + Integer.BYTES * numbers);
    Shape kept = model == null ? shape : shape.sharingArcsWith(model);
    return Objects.requireNonNullElse(shapes.putIfAbsent(kept, kept), kept);
  }

  /** Returns roughly how much memory the shapes take. */
  public long bytes() {
    return bytes.get();
  }
}
