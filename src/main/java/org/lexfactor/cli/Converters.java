package org.lexfactor.cli;

import com.google.common.primitives.Longs;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Iterator;
import org.lexfactor.format.Escapes;
import org.lexfactor.format.Input;
import org.lexfactor.grammar.RuleCompiler;
import org.lexfactor.model.Format;
import org.lexfactor.model.support.Names;
import org.lexfactor.unify.FeaturePath;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Converters {
  private Converters() {}

  static Format format(String name) {
    for (Format format : Format.values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new TypeConversionException(
        "'" + name + "' is none of " + String.join(", ", new FormatNames()));
  }

  static Charset charset(String name) {
    Charset charset = Input.encoding(name);
    if (charset == null) {
      throw new TypeConversionException("'" + name + "' is no known encoding");
    }
    return charset;
  }

  static FeaturePath path(String dotted) {
    try {
      return new FeaturePath(
          FeaturePath.parse(dotted).features().stream().map(Escapes::unescape).toList());
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static long number(String text, long least, long most) {
    Long number = Longs.tryParse(text);
    if (number == null || number < least || number > most) {
      throw new TypeConversionException(
          "'"
              + text
              + "' is no whole number from "
              + least
              + (most == Long.MAX_VALUE ? " up" : " to " + most));
    }
    return number;
  }

  static final class FormatNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Format.values()).map(format -> Names.fold(format.name())).iterator();
    }
  }

  static final class ReadingLimit implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return number(text, 1, Long.MAX_VALUE);
    }
  }

  static final class RuleLimit implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) number(text, 0, RuleCompiler.MAX_RULES);
    }
  }

  static final class ThreadCount implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) number(text, 1, 256);
    }
  }
}
