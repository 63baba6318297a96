package org.lexfactor.support.threads;

/** Hears how far a job has come. */
public interface Progress {
  Progress NONE = new Progress() {};

  /** The number of steps where it is not known beforehand. */
  long UNKNOWN = -1;

  default void start(String task, long steps) {}

  default void step() {}
}
