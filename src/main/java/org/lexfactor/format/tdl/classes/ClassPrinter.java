package org.lexfactor.format.tdl.classes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.nodes.StemmedStrings;
import org.lexfactor.nodes.StemmedStrings.Block;

/**
 * Prints the members of one class in turn, and each definition before its first use. Members that
 * spell alike get a small class of their own, which calls the big one, if that saves bytes.
 */
final class ClassPrinter {
  /** A class that is named when it is first used. */
  private static final class Level {
    final Parameters parameters;
    String name = "";

    Level(Parameters parameters) {
      this.parameters = parameters;
    }
  }

  private final PlainTdl tdl;
  private final ClassText text;
  private final List<List<String>> rows;
  private final Supplier<String> names;
  private final Level whole;
  private final Map<Integer, Level> smallClasses = new HashMap<>();
  private int printed;

  /**
   * Plans a class of two or more members.
   *
   * @param type what the names begin with
   * @param names gives a new name each time
   */
  ClassPrinter(
      PlainTdl tdl, ClassText text, ClassRows members, String type, Supplier<String> names) {
    this.tdl = tdl;
    this.text = text;
    this.rows = members.all();
    this.names = names;
    this.whole = new Level(new Parameters(members.examples(tdl), tdl));
    if (whole.parameters.names().size() > 1) {
      Interner<Block> blocks = Interners.newStrongInterner();
      Map<List<Block>, List<Integer>> byPattern = new HashMap<>();
      for (int member = 0; member < rows.size(); member++) {
        List<Block> pattern = new StemmedStrings(arguments(member), blocks).pattern();
        byPattern.computeIfAbsent(pattern, unused -> new ArrayList<>()).add(member);
      }
      byPattern.values().forEach(alike -> trySmallClass(alike, type));
    }
  }

  private List<String> arguments(int member) {
    return whole.parameters.arguments(rows.get(member));
  }

  private void trySmallClass(List<Integer> members, String type) {
    if (members.size() < 2) {
      return;
    }
    Level small = new Level(new Parameters(Lists.transform(members, this::arguments), tdl));
    // The numbers are not known yet. Its own may be longer, and so may those of later classes.
    String name = tdl.name(type) + "-0000";
    long saved = -3L - definition(name, small, name).getBytes(UTF_8).length;
    for (int i = 0; i < members.size() && saved <= 0; i++) {
      List<String> arguments = arguments(members.get(i));
      saved += bytes(arguments) - bytes(small.parameters.arguments(arguments)) - 2;
    }
    if (saved > 0) {
      members.forEach(member -> smallClasses.put(member, small));
    }
  }

  private int bytes(List<String> arguments) {
    return parenthesized(Lists.transform(arguments, tdl::string)).getBytes(UTF_8).length;
  }

  private static String parenthesized(List<String> items) {
    return items.isEmpty() ? "()" : "( " + String.join(", ", items) + " )";
  }

  private static String head(String name, Level level) {
    return name + parenthesized(level.parameters.names()) + " :=";
  }

  private static String definition(String name, Level small, String called) {
    return head(name, small) + " @" + called + parenthesized(small.parameters.expressions()) + ".";
  }

  private @Nullable Level nextSmallClass() {
    return smallClasses.get(printed);
  }

  /** Tells whether the next member begins with a definition. */
  boolean definesNext() {
    Level small = nextSmallClass();
    return whole.name.isEmpty() || (small != null && small.name.isEmpty());
  }

  /** Writes the next member, whose entry gives its name, its affix and its docstring. */
  void printNext(Entry entry, OutputStream out) throws IOException {
    if (whole.name.isEmpty()) {
      whole.name = tdl.name(names.get());
      out.write(head(whole.name, whole).getBytes(UTF_8));
      text.writeTo(out, whole.parameters.expressions());
      out.write(".\n\n".getBytes(UTF_8));
    }
    Level small = nextSmallClass();
    List<String> arguments = arguments(printed++);
    if (small != null) {
      arguments = small.parameters.arguments(arguments);
      if (small.name.isEmpty()) {
        small.name = tdl.name(names.get());
        out.write((definition(small.name, small, whole.name) + "\n\n").getBytes(UTF_8));
      }
    }
    String line =
        tdl.head(entry)
            + (entry.affix().isEmpty() ? " @" : "\n  @")
            + (small == null ? whole : small).name
            + parenthesized(Lists.transform(arguments, tdl::string))
            + tdl.ending(entry);
    out.write((line + "\n").getBytes(UTF_8));
  }
}
