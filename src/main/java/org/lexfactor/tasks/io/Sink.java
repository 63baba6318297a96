package org.lexfactor.tasks.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.support.names.Names;

/**
 * Where output goes. A file is written beside its target, and takes the target's place only when it
 * is committed; however else the run ends, the old file is whole and the new one is gone.
 */
public final class Sink implements AutoCloseable {
  /** Writing failed. The message is meant for the user. */
  public static final class Failure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    private final boolean isPipe;

    public Failure(String name, IOException cause) {
      this(name, cause, false);
    }

    private Failure(String name, IOException cause, boolean isPipe) {
      super("cannot write " + name + ": " + Input.reason(cause), cause);
      this.isPipe = isPipe;
    }

    /** Tells whether the output is a pipe, which fails only when its reader has gone. */
    public boolean isPipe() {
      return isPipe;
    }
  }

  /** A temporary file, and the hook that removes it if the run is interrupted. */
  private record Draft(Path file, Path target, Thread cleanUp) {}

  private static final int BUFFER = 1 << 16;

  /** The bits of a Unix file's mode that give its kind, and the kinds of pipes and sockets. */
  private static final int KIND = 0xF000;

  private static final Set<Integer> PIPES = Set.of(0x1000, 0xC000);

  private final String name;
  private final boolean isPipe;
  private final OutputStream raw;
  private final OutputStream stream;
  private final @Nullable Draft draft;

  private Sink(String name, OutputStream raw, @Nullable Draft draft, boolean isPipe)
      throws IOException {
    this.isPipe = isPipe;
    this.name = name;
    this.raw = raw;
    this.draft = draft;
    this.stream =
        new BufferedOutputStream(
            Names.fold(name).endsWith(".gz") ? new QuickGzip(raw) : raw, BUFFER);
  }

  /**
   * Feature structures repeat so much that the fastest level does nearly as well as the default.
   */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }

  /** Writes to a stream, which is closed with this. */
  public static Sink of(String name, OutputStream stream) {
    return of(name, stream, null);
  }

  /** Writes to a stream, behind which may be a file that is a pipe. */
  public static Sink of(String name, OutputStream stream, @Nullable Path file) {
    try {
      return new Sink(name, stream, null, file != null && isPipe(file));
    } catch (IOException e) {
      throw new Failure(name, e);
    }
  }

  private static boolean isPipe(Path file) {
    try {
      return PIPES.contains((Integer) Files.getAttribute(file, "unix:mode") & KIND);
    } catch (IOException | UnsupportedOperationException notUnix) {
      return false;
    }
  }

  /** Writes to a file, gzipped if its name ends in {@code .gz}. Ask an {@link OverwriteGuard}. */
  static Sink of(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if ((Files.exists(file) && !Files.isRegularFile(file)) || isOpenStream(file)) {
        return of(file.toString(), Files.newOutputStream(file, StandardOpenOption.APPEND), file);
      }
      return draft(file.toString(), Links.follow(file));
    } catch (IOException e) {
      throw new Failure(file.toString(), e);
    }
  }

  /** The shell may have opened such a stream to add to a file, which must then keep what it has. */
  private static boolean isOpenStream(Path file) {
    return file.toString().matches("/dev/std(?:out|err)|/(?:dev|proc/\\w+)/fd/\\d+");
  }

  private static Sink draft(String name, Path target) throws IOException {
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(name);
    }
    Path file = target.resolveSibling(draftName());
    Draft draft = new Draft(file, target, new Thread(() -> file.toFile().delete()));
    Runtime.getRuntime().addShutdownHook(draft.cleanUp);
    return new Sink(
        name,
        Files.newOutputStream(file, StandardOpenOption.CREATE_NEW),
        draft,
        /* isPipe= */ false);
  }

  /** Lets some work write to a sink, commits that if the work succeeds, and closes it. */
  public static <T> T fill(Sink sink, Function<Sink, T> work) {
    try (sink) {
      T result = work.apply(sink);
      sink.commit();
      return result;
    }
  }

  /** Lets an editor write, whose failures to do so are this sink's. */
  public void write(Writing writing) {
    try {
      writing.to(stream);
    } catch (IOException e) {
      throw new Failure(name, e, isPipe);
    }
  }

  @FunctionalInterface
  public interface Writing {
    void to(OutputStream stream) throws IOException;
  }

  public void write(String text) {
    write(text.getBytes(UTF_8));
  }

  public void write(byte[] bytes) {
    write(out -> out.write(bytes));
  }

  public void flush() {
    write(OutputStream::flush);
  }

  /** Writes out all that is buffered, and ends the output. */
  public void finish() {
    write(OutputStream::close);
  }

  /** Ends the output, and puts a file in its place. */
  public void commit() {
    finish();
    write(
        out -> {
          if (draft != null) {
            passPermissionsOn(draft.target, draft.file);
            Files.move(draft.file, draft.target, StandardCopyOption.ATOMIC_MOVE);
          }
        });
  }

  /** Gives a new file the permissions of the one that it will replace, if there is one. */
  public static void passPermissionsOn(Path old, Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(old, PosixFileAttributeView.class);
    if (view != null && Files.isRegularFile(old)) {
      Files.setPosixFilePermissions(file, view.readAttributes().permissions());
    }
  }

  @Override
  public void close() {
    try {
      raw.close();
    } catch (IOException e) {
      throw new Failure(name, e);
    } finally {
      if (draft != null) {
        draft.file.toFile().delete();
        unhook(draft.cleanUp);
      }
    }
  }

  /** Returns a new name for a file or folder that is still being written. */
  public static String draftName() {
    return ".lexfactor-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
  }

  public static boolean isDraft(Path file) {
    return String.valueOf(file.getFileName()).matches("\\.lexfactor-\\p{XDigit}+\\.tmp");
  }

  /** Takes back a shutdown hook that is no longer needed. */
  public static void unhook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and does the same.
    }
  }
}
