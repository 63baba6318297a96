package org.lexfactor.tasks.io;

import com.google.common.base.Strings;
import com.google.common.collect.Ordering;
import com.google.common.hash.HashCode;
import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** The list in an export of its files, each with a digest. By it, a later export knows its own. */
final class Manifest {
  static final String NAME = ".lexfactor-export";

  /** An export of release 0.2.0 lists only the names. */
  private static final Pattern LINE =
      Pattern.compile("(?:(\\p{XDigit}{32})\\t)?(.*)", Pattern.DOTALL);

  private final Path named;
  private final Path folder;
  private final Map<String, String> digests = new HashMap<>();

  /** Reads the list in a folder, which the user has named so. There may be none. */
  Manifest(Path named, Path folder) throws IOException {
    this.named = named;
    this.folder = folder;
    Path list = folder.resolve(NAME);
    for (String line : Files.isRegularFile(list) ? Files.readAllLines(list) : List.<String>of()) {
      Matcher parts = LINE.matcher(line);
      if (parts.matches() && !line.isEmpty() && !line.equals(NAME)) {
        digests.put(parts.group(2), Strings.nullToEmpty(parts.group(1)));
      }
    }
  }

  /** It guards against slips, not forgery, and an export can have gigabytes. */
  static HashFunction digest() {
    return Hashing.murmur3_128();
  }

  static String text(SortedMap<String, HashCode> files) {
    StringBuilder text = new StringBuilder();
    files.forEach((name, digest) -> text.append(digest).append('\t').append(name).append('\n'));
    return text.toString();
  }

  boolean lacksDigests() {
    return digests.containsValue("");
  }

  /** Returns the folder's files, and refuses it if one is not as an export has left it. */
  List<Path> replaceableFiles() throws IOException {
    List<Path> found = new ArrayList<>();
    addFiles(folder, found);
    return found;
  }

  private void addFiles(Path parent, List<Path> found) throws IOException {
    for (Path file : Ordering.natural().sortedCopy(MoreFiles.listFiles(parent))) {
      if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
        check(file);
        found.add(folder.relativize(file));
      } else if (!Sink.isDraft(file)) {
        addFiles(file, found);
      }
    }
  }

  private void check(Path file) throws IOException {
    String name = FolderLayout.portable(folder.relativize(file));
    String digest = name.equals(NAME) ? "" : digests.get(name);
    if (digest == null) {
      throw new LexiconException(
          Position.NONE,
          named + " holds " + name + ", which is no part of an export; name a new or empty folder");
    }
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        || !(digest.isEmpty()
            || digest.equals(MoreFiles.asByteSource(file).hash(digest()).toString()))) {
      throw new LexiconException(
          Position.NONE,
          named.resolve(name)
              + " has been changed since it was exported, and would be lost; move it away, or name"
              + " a new or empty folder");
    }
  }
}
