package org.lexfactor.cli;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Longs;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Format;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.names.Names;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.io.SourceFormat;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Converters {
  private Converters() {}

  /** Reads a constant's name, in any case. */
  static <E extends Enum<E>> E constant(Class<E> kind, String name) {
    List<String> names = names(kind);
    int index = names.indexOf(Names.fold(name));
    if (index < 0) {
      throw new TypeConversionException("'" + name + "' is none of " + String.join(", ", names));
    }
    return kind.getEnumConstants()[index];
  }

  /**
   * Reads the value of {@code --to}, where the other options say which kind of format it is.
   *
   * @param others the names that would have done too
   */
  static <E extends Enum<E>> @Nullable E format(
      Class<E> kind, @Nullable String name, List<String> others) {
    if (name != null && !names(kind).contains(Names.fold(name))) {
      throw FileCommand.usage(
          "Invalid value for option '--to': '"
              + name
              + "' is none of "
              + String.join(", ", Iterables.concat(names(kind), others)));
    }
    return name == null ? null : constant(kind, name);
  }

  /** Reads the name of a lexicon's format, or of a kind of full forms. */
  static SourceFormat source(String name) {
    for (DataFormat data : SourceFormat.FULL_FORMS) {
      if (Names.same(name, data.name(), true)) {
        return SourceFormat.of(data);
      }
    }
    if (!names(Format.class).contains(Names.fold(name))) {
      throw new TypeConversionException(
          "'"
              + name
              + "' is none of tdl, tei, ale, "
              + Names.fold(Joiner.on(", ").join(SourceFormat.FULL_FORMS)));
    }
    return SourceFormat.of(constant(Format.class, name));
  }

  static List<String> names(Class<? extends Enum<?>> kind) {
    return Arrays.stream(kind.getEnumConstants()).map(value -> Names.fold(value.name())).toList();
  }

  static Charset charset(String name) {
    Charset charset = Input.encoding(name);
    if (charset == null) {
      throw new TypeConversionException("'" + name + "' is no known encoding");
    }
    return charset;
  }

  /** Makes a parser's refusal one of the command line's. */
  static <T> ITypeConverter<T> parsing(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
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
      return names(Format.class).iterator();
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
      return (int) number(text, 0, DeriveOptions.MAX_BOUND);
    }
  }

  static final class SampleSize implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) number(text, 1, Integer.MAX_VALUE);
    }
  }

  static final class ThreadCount implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) number(text, 1, Workers.MOST);
    }
  }
}
