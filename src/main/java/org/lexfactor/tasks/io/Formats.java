package org.lexfactor.tasks.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.LexiconEditor;
import org.lexfactor.format.LexiconReader;
import org.lexfactor.format.LexiconWriter;
import org.lexfactor.format.Statement;
import org.lexfactor.format.ale.AleListingReader;
import org.lexfactor.format.ale.AleWriter;
import org.lexfactor.format.html.HtmlWriter;
import org.lexfactor.format.latex.LatexWriter;
import org.lexfactor.format.tdl.TdlEditor;
import org.lexfactor.format.tdl.TdlReader;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.format.tdl.classes.ClassWriter;
import org.lexfactor.format.tei.TeiEditor;
import org.lexfactor.format.tei.TeiReader;
import org.lexfactor.format.tei.TeiWriter;
import org.lexfactor.format.text.TextWriter;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Format;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.modularize.Combinations;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.nodes.Template;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** The list of formats. A new one needs its case in {@link #of}, and nothing else in here. */
public final class Formats {
  /** The nodes that the HTML view may build to count one entry's readings exactly. */
  private static final long COUNTING_WORK = 20_000_000;

  /**
   * How a format is read.
   *
   * @param begins tells it by a file's first characters
   * @param whenEmpty the warning for a file without entries, or nothing
   */
  record Reading(
      Predicate<String> begins,
      BiFunction<Input, ListTypes, LexiconReader> reader,
      boolean ignoresCase,
      String whenEmpty) {}

  /** All that can be done with a format. */
  private record Support(
      List<String> extensions,
      Function<OutputStyle, LexiconWriter> writer,
      @Nullable Reading reading,
      @Nullable Function<Warnings, LexiconEditor> editor) {
    static Support written(Function<OutputStyle, LexiconWriter> writer, String... extensions) {
      return new Support(List.of(extensions), writer, null, null);
    }

    Support read(Reading how) {
      return new Support(extensions, writer, how, editor);
    }

    Support edited(Function<Warnings, LexiconEditor> how) {
      return new Support(extensions, writer, reading, how);
    }
  }

  private Formats() {}

  private static Support of(Format format) {
    return switch (format) {
      case TDL ->
          Support.written(style -> new TdlWriter(style.notation()), "tdl")
              .read(new Reading(head -> false, TdlReader::new, /* ignoresCase= */ true, ""))
              .edited(warnings -> TdlEditor::edit);
      case TEI ->
          Support.written(style -> new TeiWriter(style.notation()), "xml", "tei")
              .read(
                  new Reading(
                      head -> head.startsWith("<"),
                      TeiReader::new,
                      /* ignoresCase= */ false,
                      "no entries: an entry is an fs in no namespace, or in http://www.tei-c.org/ns/1.0"))
              .edited(warnings -> (in, out, reviser) -> TeiEditor.edit(in, out, reviser, warnings));
      case ALE ->
          Support.written(style -> new AleWriter(style.lists(), style.orthPath()), "pl", "ale")
              .read(
                  new Reading(
                      // No TDL begins with a Prolog directive, and this reader has the better
                      // advice.
                      head -> AleListingReader.recognizes(head) || head.startsWith(":-"),
                      (input, lists) -> new AleListingReader(input),
                      /* ignoresCase= */ false,
                      ""));
      case TEXT -> Support.written(style -> new TextWriter(style.lists()), "txt");
      case LATEX -> Support.written(style -> new LatexWriter(style.lists()), "tex");
      case HTML ->
          Support.written(
              style -> new HtmlWriter(style.lists(), entry -> countReadings(entry, style)),
              "html",
              "htm");
    };
  }

  /** Tells a format by its first characters. What no other format claims is TDL. */
  static Format detect(Input input) {
    String head = input.head().stripLeading();
    for (Format format : Format.values()) {
      Reading reading = of(format).reading;
      if (reading != null && reading.begins.test(head)) {
        return format;
      }
    }
    return Format.TDL;
  }

  /** Returns a file's extension in lower case, behind any {@code .gz}; nothing if it has none. */
  public static String extension(Path file) {
    String name = Names.fold(String.valueOf(file.getFileName())).replaceFirst("\\.gz$", "");
    return name.lastIndexOf('.') > 0 ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  public static Optional<Format> ofExtension(Path file) {
    String extension = extension(file);
    return extension.isEmpty()
        ? Optional.empty()
        : Arrays.stream(Format.values())
            .filter(format -> of(format).extensions.contains(extension))
            .findFirst();
  }

  /** Tells whether a format is only for looking at. */
  static boolean isView(Format format) {
    return of(format).reading == null;
  }

  static Reading reading(Format format) {
    Reading reading = of(format).reading;
    if (reading == null) {
      throw new LexiconException(
          Position.NONE, Names.fold(format.name()) + " can be written, but not read");
    }
    return reading;
  }

  /** Returns what keeps a user's file as it is around its changes, if the format has that. */
  static Optional<LexiconEditor> editor(Format format, Warnings warnings) {
    return Optional.ofNullable(of(format).editor).map(editor -> editor.apply(warnings));
  }

  /** Writes a lexicon, whose statements the work passes to a target. */
  public static <T> T write(Sink sink, Format format, OutputStyle style, Function<Target, T> work) {
    LexiconWriter writer = of(format).writer.apply(style);
    sink.write(writer.opening());
    T result =
        work.apply(
            statement -> {
              Supplier<byte[]> bytes =
                  writer.prepare(format == Format.TDL ? statement : withoutImpliedTop(statement));
              return () -> sink.write(bytes.get());
            });
    sink.write(writer.closing());
    return result;
  }

  /** Writes a lexicon as TDL, with a class for entries that differ only in their strings. */
  public static <T> T writeClasses(Sink sink, OutputStyle style, Function<Target, T> work) {
    ClassWriter writer = new ClassWriter(new TdlWriter(style.notation()));
    T result =
        work.apply(
            new Target() {
              @Override
              public Runnable prepare(Statement statement) {
                return writer.prepare(statement);
              }

              @Override
              public Runnable prepare(Template template, Entry source) {
                return writer.prepare(template, source);
              }
            });
    sink.write(writer::writeTo);
    return result;
  }

  private static Statement withoutImpliedTop(Statement statement) {
    return statement instanceof Statement.Definition definition
        ? new Statement.Definition(
            definition.entry().withRoot(Nodes.withoutImpliedTop(definition.entry().root())))
        : statement;
  }

  private static String countReadings(Entry entry, OutputStyle style) {
    Combinations.Count combinations = Combinations.measure(entry.root());
    if (style.everyChoiceHolds() && combinations.exact()) {
      return Quantity.of(combinations.value());
    }
    Readings readings =
        new Readings(
            Typing.of(style.types(), entry.ignoresCase()), Limits.READINGS, Warnings.IGNORE);
    OptionalInt exact = readings.tryToCount(entry, COUNTING_WORK);
    return exact.isPresent()
        ? Quantity.of(exact.getAsInt())
        : "at most " + Quantity.of(combinations.value());
  }
}
