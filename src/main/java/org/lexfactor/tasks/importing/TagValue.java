package org.lexfactor.tasks.importing;

import org.lexfactor.support.names.Names;

/**
 * A value of a table's tags, such as the {@code pl} of {@code NUMBER}.
 *
 * @param isString whether it is no type, so that its case counts
 */
record TagValue(String feature, String value, boolean isString) {
  /** Returns the name in a map that stands for this value under this feature alone. */
  String qualified() {
    return Names.fold(feature) + "_" + value;
  }
}
