package org.lexfactor.tasks.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterators;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.LexiconEditor;
import org.lexfactor.format.LexiconReader;
import org.lexfactor.format.Statement;
import org.lexfactor.format.data.Data;
import org.lexfactor.format.data.DataDetector;
import org.lexfactor.format.data.DataReader;
import org.lexfactor.format.data.FullFormLexicon;
import org.lexfactor.format.data.Namesakes;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.format.tdl.TdlReader;
import org.lexfactor.format.tdl.classes.ClassFrame;
import org.lexfactor.grammar.ConfigFinder;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Format;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.diagnostics.Warnings;

/** A lexicon in a file or a stream. */
public final class LexiconSource implements Lexicon, Closeable {
  /**
   * How to read.
   *
   * @param encoding null to tell it from the content
   */
  public record Options(
      SourceFormat from, @Nullable Charset encoding, ListTypes lists, Warnings warnings) {}

  @FunctionalInterface
  private interface Opener {
    InputStream open() throws IOException;

    /** Hears that the stream which it has just opened need not be read again. */
    default void settle() {}
  }

  /** Keeps what has been read of a pipe, for as long as its format is not known. */
  private static final class Replay implements Opener {
    private final BufferedInputStream stream;

    Replay(InputStream pipe) {
      stream = new BufferedInputStream(pipe);
      stream.mark(Integer.MAX_VALUE);
    }

    @Override
    public InputStream open() throws IOException {
      stream.reset();
      return unclosable(stream);
    }

    @Override
    public void settle() {
      stream.mark(0);
    }
  }

  private static final String IS_A_GRAMMAR =
      "this is a grammar, not a lexicon; compile it first, or list its forms";

  private final String name;
  private final Opener opener;
  private final Closeable resource;
  private final Options options;
  private final Format format;
  private final Formats.Reading reading;
  private final boolean isConfig;
  private final boolean mayBeATable;
  private final @Nullable DataFormat data;
  private Supplier<FullFormLexicon> fullForms = Suppliers.memoize(this::readAlone);
  private Namesakes namesakes = new Namesakes();
  private final Supplier<Boolean> hasNotes = Suppliers.memoize(this::findNotes);
  private @Nullable PackedTable packed;
  private @Nullable Input unread;
  private boolean warned;

  private LexiconSource(String name, Opener opener, Closeable resource, Options options) {
    this.name = name;
    this.opener = opener;
    this.resource = resource;
    this.options = options;
    Input first = open();
    Format named = options.from.format();
    Format usual = named != null ? named : Formats.detect(first);
    this.data = options.from.fullFormsOf(first, options.warnings);
    this.format = data == null ? usual : Format.TDL;
    if (usual == Format.TEI) {
      first.close();
      first = open();
    }
    opener.settle();
    this.unread = first;
    this.reading = Formats.reading(format);
    this.mayBeATable = named == null && usual == Format.TDL && DataDetector.mayBeATable(first);
    this.isConfig = data == null && format == Format.TDL && ConfigFinder.isConfig(first.head());
    if (isConfig) {
      options.warnings.warn(new Position(name, 0, 0), "this looks like a grammar's configuration");
    }
  }

  /** Opens a file. Unless it is a plain one, it can be read again only if that is asked for. */
  public static LexiconSource of(Path file, Options options, boolean again) {
    if (Files.isRegularFile(file)) {
      return new LexiconSource(
          file.toString(), () -> Files.newInputStream(file), () -> {}, options);
    }
    try {
      if (Files.isDirectory(file)) {
        if (ConfigFinder.hasConfig(file)) {
          throw notALexicon(file.toString());
        }
        throw new IOException("it is a folder");
      }
      return of(file.toString(), Input.open(file), options, again);
    } catch (IOException e) {
      throw Input.unreadable(new Position(file.toString(), 0, 0), e);
    }
  }

  /** Opens a stream. To be read again, it is copied to a file that has no name. */
  public static LexiconSource of(String name, InputStream stream, Options options, boolean again) {
    if (!again) {
      return new LexiconSource(name, new Replay(stream), stream, options);
    }
    try (stream) {
      FileChannel copy =
          FileChannel.open(
              Files.createTempFile("lexfactor", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      stream.transferTo(Channels.newOutputStream(copy));
      return new LexiconSource(
          name, () -> unclosable(Channels.newInputStream(copy.position(0))), copy, options);
    } catch (IOException e) {
      throw Input.unreadable(new Position(name, 0, 0), e);
    }
  }

  public static LexiconSource of(String name, String text, Options options) {
    return of(
        name,
        new ByteArrayInputStream(text.getBytes(UTF_8)),
        new Options(options.from, UTF_8, options.lists, options.warnings),
        false);
  }

  private static InputStream unclosable(InputStream stream) {
    return new FilterInputStream(stream) {
      @Override
      public void close() {}
    };
  }

  private Input open() {
    Input input = unread;
    unread = null;
    try {
      return input != null ? input : Input.of(name, opener.open(), options.encoding);
    } catch (IOException e) {
      throw Input.unreadable(new Position(name, 0, 0), e);
    }
  }

  /** A configuration or a table that is not also valid TDL should be named for what it is. */
  private LexiconException explained(LexiconException failure) {
    if (!failure.position().file().equals(name)) {
      return failure;
    }
    if (isConfig) {
      return notALexicon(name);
    }
    return mayBeATable
        ? new LexiconException(
            failure.position(),
            failure.problem()
                + "; if this is a table of forms, it needs a header with a column named form")
        : failure;
  }

  private static LexiconException notALexicon(String name) {
    return new LexiconException(new Position(name, 0, 0), IS_A_GRAMMAR);
  }

  /** Returns its format; for full forms, which cannot be written, the usual one. */
  public Format format() {
    return format;
  }

  public String name() {
    return name;
  }

  public boolean hasFullForms() {
    return data != null;
  }

  /**
   * Makes the tables among some lexicons, of which none has been read, agree on their names. Packed
   * tables count too, so each must be open to be read again.
   */
  public static void join(List<LexiconSource> sources) {
    List<LexiconSource> tables =
        sources.stream().filter(one -> one.hasFullForms() || one.isPackedTable()).toList();
    if (tables.size() > 1 || !tables.stream().allMatch(LexiconSource::hasFullForms)) {
      Namesakes shared = new Namesakes();
      for (LexiconSource table : tables) {
        table.namesakes = shared;
        if (table.hasFullForms()) {
          table.fullForms = Suppliers.ofInstance(table.readFullForms());
        } else {
          table.packed = new PackedTable(table, shared, table.options.warnings);
        }
      }
      shared.warnOfValues(Position.NONE, tables.get(0).options.warnings);
    }
  }

  /** Reads the file once more to tell. */
  public boolean isPackedTable() {
    return data == null && hasNotes.get();
  }

  private boolean findNotes() {
    try (Input input = open()) {
      return Iterators.any(input.lines(), line -> line.contains(Statement.Note.MARK));
    }
  }

  @Override
  public Optional<UnaryOperator<Entry>> underLemmas() {
    if (packed != null) {
      return Optional.of(entry -> entry.withIgnoresCase(false));
    }
    if (!isPackedTable()) {
      return Optional.empty();
    }
    return Optional.of(new PackedTable(this, new Namesakes(), Warnings.IGNORE)::underLemma);
  }

  private FullFormLexicon readAlone() {
    FullFormLexicon lexicon = readFullForms();
    namesakes.warnOfValues(new Position(name, 0, 0), options.warnings);
    return lexicon;
  }

  private FullFormLexicon readFullForms() {
    Data rows =
        data == DataFormat.DICTIONARY
            ? DataReader.readDictionary(open(), options.warnings)
            : DataReader.read(open(), data, options.warnings);
    return new FullFormLexicon(
        rows.withoutStarred(options.warnings).forms(), namesakes, options.warnings);
  }

  /**
   * Returns a part of this lexicon under names that TDL can tell apart.
   *
   * @param meetsTdl is asked only as the entries are read, when the output is known
   */
  public Lexicon namedForTdl(Lexicon part, BooleanSupplier meetsTdl) {
    if (data == null && packed == null) {
      return part;
    }
    return Lexicon.of(
        part.ignoresCase(),
        action ->
            part.forEach(
                statement ->
                    action.accept(
                        statement instanceof Statement.Definition definition
                                && meetsTdl.getAsBoolean()
                            ? new Statement.Definition(
                                namesakes.namedForTdl(definition.entry(), options.warnings))
                            : statement)));
  }

  /** Adds to a part of a table the notes on how that part is spelled. */
  public Lexicon withNotes(Lexicon part) {
    if (data == null && packed == null) {
      return part;
    }
    return Lexicon.of(
        part.ignoresCase(),
        action -> {
          Set<String> lexemes = new LinkedHashSet<>();
          part.forEach(
              statement -> {
                if (statement instanceof Statement.Definition definition) {
                  lexemes.add(definition.entry().lexeme());
                }
                action.accept(statement);
              });
          TableNotes notes =
              packed != null ? packed.notes(lexemes) : fullForms.get().notes(lexemes);
          notes.notes(new Position(name, 0, 0)).forEach(action);
        });
  }

  @Override
  public boolean ignoresCase() {
    return data == null && reading.ignoresCase();
  }

  @Override
  public void forEach(Consumer<Statement> action) {
    PackedTable table = packed;
    read(table == null ? action : statement -> table.byLemma(statement, action), null);
  }

  @Override
  public void forEach(Consumer<Statement> action, Consumer<ClassFrame.Member> members) {
    read(action, members);
  }

  private void read(Consumer<Statement> action, @Nullable Consumer<ClassFrame.Member> members) {
    if (data != null) {
      fullForms.get().entries().forEach(entry -> action.accept(new Statement.Definition(entry)));
      return;
    }
    try (Input input = open()) {
      LexiconReader reader = reading.reader().apply(input, options.lists);
      if (members != null && reader instanceof TdlReader tdl) {
        tdl.passMembersTo(members);
      }
      Statement first = reader.next();
      if (first == null && !reading.whenEmpty().isEmpty() && !warned) {
        warned = true;
        options.warnings.warn(new Position(name, 0, 0), reading.whenEmpty());
      }
      for (Statement statement = first; statement != null; statement = reader.next()) {
        action.accept(statement);
      }
    } catch (LexiconException e) {
      throw explained(e);
    }
  }

  /** Returns what changes the file where it stands, if its format has that. */
  public Optional<LexiconEditor> editor(Warnings warnings) {
    return data == null ? Formats.editor(format, warnings) : Optional.empty();
  }

  /** Copies the file, with the changes that the reviser asks for. */
  public void edit(LexiconEditor editor, OutputStream output, LexiconEditor.Reviser reviser)
      throws IOException {
    try (Input input = open()) {
      editor.edit(input, output, reviser);
    } catch (LexiconException e) {
      throw explained(e);
    }
  }

  @Override
  public void close() {
    try (resource) {
      if (unread != null) {
        unread.close();
      }
    } catch (IOException e) {
      throw Input.unreadable(new Position(name, 0, 0), e);
    }
  }
}
