package org.lexfactor.grammar.lkb;

import static org.lexfactor.grammar.lkb.Lisp.Symbol.NIL;
import static org.lexfactor.grammar.lkb.Lisp.Unknown.UNKNOWN;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexfactor.grammar.files.GrammarFiles;
import org.lexfactor.grammar.lkb.Lisp.Form;
import org.lexfactor.grammar.lkb.Lisp.Pathname;
import org.lexfactor.grammar.lkb.Lisp.Text;

/** The ways in which one file of Lisp names other files. */
final class Pathnames {
  static final Pattern FUNCTIONS =
      Pattern.compile(".*-directory|.*pathnames?|namestring|truename|concatenate");

  private static final Path HERE = Path.of("");

  private final Pathname own;

  Pathnames(Path file) {
    Path real = file;
    try {
      // Lisp goes by where a link leads.
      real = Files.isSymbolicLink(file) ? file.toRealPath() : file;
    } catch (IOException broken) {
      // Whoever reads the file says so.
    }
    own =
        new Pathname(
            Objects.requireNonNullElse(real.getParent(), HERE), String.valueOf(real.getFileName()));
  }

  Pathname own() {
    return own;
  }

  /** Returns what a function makes of these values; unknown unless it only puts names together. */
  Lisp valueOf(Form call) {
    return switch (call.operator()) {
      case "this-directory" -> above(0, NIL);
      case "parent-directory" -> above(1, call.get(1));
      case "grandparent-directory" -> above(2, call.get(1));
      case "great-grandparent-directory" -> above(3, call.get(1));
      case "lkb-pathname" -> merged(call.get(2), call.get(1));
      case "merge-pathnames" -> merged(call.get(1), call.get(2));
      case "pathname", "namestring", "truename" -> call.get(1);
      case "pathname-directory" -> merged(new Text(""), call.get(1));
      case "make-pathname" -> made(call);
      case "concatenate" -> joined(call.from(2));
      default -> UNKNOWN;
    };
  }

  private Lisp above(int levels, Lisp below) {
    String up = "../".repeat(levels);
    try {
      if (below instanceof Text text) {
        String down = CharMatcher.is('/').trimLeadingFrom(text.value());
        return new Pathname(own.folder().resolve(up + down), "");
      }
      return below.equals(NIL) ? new Pathname(own.folder().resolve(up), "") : UNKNOWN;
    } catch (InvalidPathException e) {
      return UNKNOWN;
    }
  }

  static Lisp merged(Lisp name, Lisp folder) {
    if (name instanceof Text text && folder instanceof Pathname known) {
      // A name without an extension gets that of the other file.
      String extension =
          text.value().matches("[^.]*[^./]") ? known.name().replaceFirst("^[^.]*", "") : "";
      return new Pathname(known.folder(), text.value() + extension);
    }
    if (name instanceof Text text && folder instanceof Text written) {
      return new Text(written.value().replaceFirst("[^/]*$", "") + text.value());
    }
    return name instanceof Pathname || folder.equals(NIL) ? name : UNKNOWN;
  }

  private static Lisp made(Form call) {
    Lisp type = call.argument(":type");
    Lisp name = call.argument(":name");
    Lisp whole =
        joined(
            List.of(
                name.equals(NIL) ? new Text("") : name,
                type.equals(NIL) ? new Text("") : joined(List.of(new Text("."), type))));
    Lisp folder = call.argument(":directory");
    return merged(whole, folder.equals(NIL) ? call.argument(":defaults") : folder);
  }

  private static Lisp joined(List<Lisp> parts) {
    return parts.stream().allMatch(Text.class::isInstance)
        ? new Text(parts.stream().map(part -> ((Text) part).value()).collect(Collectors.joining()))
        : UNKNOWN;
  }

  /**
   * Returns the files of these names: here, up to two folders up, or in a folder of such a name.
   */
  List<Path> filesCalled(List<String> names) {
    return IntStream.rangeClosed(0, 2)
        .boxed()
        .flatMap(
            levels ->
                Stream.concat(Stream.of(""), names.stream())
                    .flatMap(name -> fileOf(above(levels, new Text(name))).stream()))
        .filter(Files::isDirectory)
        .distinct()
        .flatMap(
            folder -> names.stream().flatMap(name -> fileOf(new Pathname(folder, name)).stream()))
        .filter(Files::isRegularFile)
        .toList();
  }

  /** Returns the file that a value names. A bare name is looked for beside this file. */
  Optional<Path> fileOf(Lisp value) {
    try {
      return merged(value, above(0, NIL)) instanceof Pathname known
          ? Optional.of(GrammarFiles.shortened(known.folder().resolve(known.name())))
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
