package org.lexfactor.tasks.io;

import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;
import org.lexfactor.nodes.Template;

/** Where a job's statements go. */
@FunctionalInterface
public interface Target {
  /** Does what can be done on any thread, and returns what must be done in order. */
  Runnable prepare(Statement statement);

  default Runnable prepare(Entry entry) {
    return prepare(new Statement.Definition(entry));
  }

  default Runnable prepare(Template template) {
    return prepare(template.filled());
  }

  /** Prepares what was compiled from a source entry. */
  default Runnable prepare(Template template, Entry source) {
    return prepare(template);
  }
}
