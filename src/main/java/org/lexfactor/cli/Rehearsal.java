package org.lexfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * Runs the usual commands on a tiny grammar, so that the launcher can archive the classes they
 * load.
 */
public final class Rehearsal {
  /** A word that begins with {@code @} is a path in the grammar's folder. */
  private static final String COMMANDS =
      """
      modularize @lexicon.tdl; pack @lexicon.tdl; unify [] @lexicon.tdl;
      compile @ -o @out; compile @ --classes; forms @ --show S --skip-rule z --entry a;
      forms @ --count; forms @ --words --sample 2; lookup @ cs z --to text; lookup @; rules @;
      pack @table.tsv --classes -o @packed.tdl; lookup @packed.tdl as á; forms @packed.tdl;
      diff @ @; paradigms @; check @ @irregs.tab; check @ @table.tsv
      """;

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("lexfactor");
    try {
      runIn(folder, Console::system);
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** Returns the exit codes. */
  static List<Integer> runIn(Path folder, Supplier<Console> console) throws IOException {
    String files =
        Resources.toString(Resources.getResource(Rehearsal.class, "rehearsal.txt"), UTF_8);
    for (String file : Splitter.on("== ").omitEmptyStrings().split(files)) {
      List<String> nameAndText = Splitter.on('\n').limit(2).splitToList(file);
      Files.writeString(folder.resolve(nameAndText.get(0)), nameAndText.get(1));
    }
    return Splitter.on(';')
        .trimResults()
        .splitToStream(COMMANDS)
        .map(
            line ->
                Splitter.on(' ').splitToStream(line).map(word -> word.replace("@", folder + "/")))
        .map(words -> Main.run(words.toArray(String[]::new), console.get()))
        .toList();
  }
}
