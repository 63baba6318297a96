package org.lexfactor.fs.readings;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.List;
import org.lexfactor.fs.graph.FeaturePath;

/**
 * A value that a reading must state, and not just allow. A verb unifies with {@code [ CASE dat ]},
 * but it does not say that it is dative.
 *
 * @param path which may be cut at the front
 * @param value the name of a type, or a string; in quotes, only a string
 */
public record StatedValue(FeaturePath path, String value) {
  /** Reads {@code CASE=dat}. */
  public static StatedValue parse(String text) {
    List<String> parts = Splitter.on('=').limit(2).trimResults().splitToList(text);
    checkArgument(
        parts.size() == 2 && !parts.contains(""),
        "'%s' is no path with a value, such as CASE=dat",
        text);
    return new StatedValue(FeaturePath.parse(parts.get(0)), parts.get(1));
  }

  public boolean isQuoted() {
    return value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
  }

  /** Returns the string that the value may stand for. */
  public String string() {
    return isQuoted() ? value.substring(1, value.length() - 1) : value;
  }

  @Override
  public String toString() {
    return path + "=" + value;
  }
}
