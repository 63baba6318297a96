package org.lexfactor.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.support.names.Names;

/** Tells a file's encoding from its first bytes. */
final class Encodings {
  /** An encoding, and the length of the byte-order mark that announces it. */
  record Encoding(Charset charset, int markLength) {}

  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\A<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']+)");

  // As Emacs and Python have it: in a comment on one of the first two lines.
  private static final Pattern CODING_COMMENT =
      Pattern.compile(
          "(?i)\\A(?:[^\\r\\n]*(?:\\r\\n|\\r|\\n))??[ \\t]*[;%][^\\r\\n]*?\\b(?:en)?coding[:=][ \\t]*([\\w.-]*\\w)");

  private Encodings() {}

  static Encoding of(byte[] head, @Nullable Charset named, String file) {
    String text = new String(head, ISO_8859_1);
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")) {
      Charset charset = Charset.forName(name);
      String mark = new String("\uFEFF".getBytes(charset), ISO_8859_1);
      if (text.startsWith(mark)) {
        return new Encoding(charset, mark.length());
      }
    }
    // Java's plain UTF-16 guesses big-endian, and would add a mark on output.
    if (named != null && !named.equals(StandardCharsets.UTF_16)) {
      return new Encoding(named, 0);
    }
    if (head.length >= 2 && (head[0] == 0) != (head[1] == 0)) {
      return new Encoding(head[0] == 0 ? UTF_16BE : UTF_16LE, 0);
    }
    return new Encoding(declared(text, file), 0);
  }

  private static Charset declared(String head, String file) {
    Matcher declaration = XML_DECLARATION.matcher(head);
    if (!declaration.find() && !declaration.usePattern(CODING_COMMENT).reset().find()) {
      return UTF_8;
    }
    String name = declaration.group(1);
    Charset charset = forName(name);
    // "Argument coding: ergative" is prose; only XML and Emacs lines surely mean an encoding.
    boolean formal = declaration.group().contains("<?xml") || declaration.group().contains("-*-");
    if (charset == null && (!formal || name.startsWith("undecided"))) {
      return UTF_8;
    }
    if (charset == null) {
      throw new LexiconException(
          new Position(file, 1, 1), "unknown encoding " + name, Remedy.NAME_ENCODING);
    }
    // The declaration was just read as ASCII, so a wide encoding is left over from an earlier save.
    return charset.name().startsWith("UTF-") ? UTF_8 : charset;
  }

  /** Looks up an encoding, also by its Emacs name, such as {@code iso-latin-1-unix}. */
  static @Nullable Charset forName(String name) {
    String plain =
        Names.fold(name)
            .replaceFirst("-(unix|dos|mac)$", "")
            .replaceFirst("^(mule-|prefer-)?(utf-8)[\\w-]*", "$2")
            .replaceFirst("^(iso-)?latin-?", "latin");
    Charset charset = lookUp(name);
    return charset != null ? charset : lookUp(plain);
  }

  private static @Nullable Charset lookUp(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
