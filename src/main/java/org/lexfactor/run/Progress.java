package org.lexfactor.run;

/** Hears how far a job has come. */
public interface Progress {
  Progress NONE = new Progress() {};

  default void start(String task, long steps) {}

  default void step() {}
}
