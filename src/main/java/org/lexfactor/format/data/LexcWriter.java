package org.lexfactor.format.data;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Indexer;
import org.lexfactor.support.names.Stems;

/**
 * Writes a lexicon for foma and HFST. Its root has a line for each lemma and each way in which the
 * lemma's forms begin, up to the end of the stem. Lemmas that go on alike share a continuation:
 *
 * <pre>
 * LEXICON Root
 * machen:mach Class1 ;
 * machen:gemach Class2 ;
 * </pre>
 *
 * The symbols must be declared first, so nothing is written before the end.
 */
final class LexcWriter implements FullFormWriter {
  /** A letter with its marks. To foma that is one symbol, so it is declared and never parted. */
  private static final Pattern MARKED_LETTER = Pattern.compile("(?s).\\p{M}++");

  private static final CharMatcher RESERVED = CharMatcher.anyOf("!\"#%:;<>@0 ");
  private static final Pattern KEYWORD =
      Pattern.compile("(?i)(?:END|LEXICON|Multichar_Symbols|Definitions|Declarations|NOFLAGS).*");

  /** No escape keeps HFST from taking these names for its own symbols. */
  private static final Pattern UNWRITABLE = Pattern.compile("\\p{Cc}|@_\\w+_@|@ZERO@");

  /** The symbols of several characters, each with its escaped text. */
  private final Map<String, String> symbols = new LinkedHashMap<>();

  private final Map<TagText, List<String>> tags = new HashMap<>();
  private final Indexer<Set<String>> continuations = new Indexer<>();
  private final StringBuilder root = new StringBuilder();
  private final PassedOver unwritable =
      new PassedOver(
          "row", "with a control character or one of HFST's own names, which lexc cannot hold");

  @Override
  public String lexeme(Collection<TaggedForm> all) {
    List<TaggedForm> rows = all.stream().filter(this::isWritable).toList();
    String stem = Stems.longest(Lists.transform(rows, TaggedForm::form));
    SetMultimap<String, String> endings = LinkedHashMultimap.create();
    for (TaggedForm row : rows) {
      String form = row.form();
      declareMarkedLetters(row.lemma());
      declareMarkedLetters(form);
      int end = end(form, stem);
      List<String> parts = tags.computeIfAbsent(row.tag(), TagText::parts);
      int before = Math.min(row.before(), parts.size());
      endings.put(
          pair(
              escaped(
                  String.join(
                      "+", Iterables.concat(parts.subList(0, before), List.of(row.lemma())))),
              form.substring(0, end)),
          pair(declared(parts.subList(before, parts.size())), form.substring(end)));
    }
    endings
        .asMap()
        .forEach(
            (beginning, own) -> {
              int number = continuations.indexOf(ImmutableSet.copyOf(own)) + 1;
              root.append(beginning).append(" Class").append(number).append(" ;\n");
            });
    return "";
  }

  private boolean isWritable(TaggedForm row) {
    boolean isPlain =
        Stream.of(row.lemma(), row.form(), row.tag().text())
            .noneMatch(text -> UNWRITABLE.matcher(text).find());
    if (!isPlain) {
      unwritable.add(Position.NONE);
    }
    return isPlain;
  }

  /** Returns where a form is parted: after its stem, but never within a symbol. */
  private static int end(String form, String stem) {
    // What follows a plus sign may be spelled like a tag.
    int end = form.contains("+") ? form.length() : form.indexOf(stem) + stem.length();
    while (end < form.length()
        && (Character.isLowSurrogate(form.charAt(end)) || Stems.isMark(form.codePointAt(end)))) {
      end++;
    }
    return end;
  }

  private void declareMarkedLetters(String text) {
    if (!CharMatcher.inRange('\0', '\u02FF').matchesAllOf(text)) {
      MARKED_LETTER
          .matcher(text)
          .results()
          .forEach(letter -> symbols.computeIfAbsent(letter.group(), LexcWriter::escaped));
    }
  }

  /** A tag after the lemma is one symbol with its sign. One before it could swallow a lemma. */
  private String declared(List<String> parts) {
    StringBuilder text = new StringBuilder();
    for (String part : parts) {
      text.append(symbols.computeIfAbsent("+" + part, LexcWriter::escaped));
    }
    return text.toString();
  }

  private static String pair(String upper, String lower) {
    return (upper.isEmpty() ? "0" : upper) + ":" + (lower.isEmpty() ? "0" : escaped(lower));
  }

  private static String escaped(String text) {
    StringBuilder written = new StringBuilder(KEYWORD.matcher(text).matches() ? "%" : "");
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      written.append(RESERVED.matches(letter) ? "%" : "").append(letter);
    }
    return written.toString();
  }

  @Override
  public String closing(Warnings warnings) {
    unwritable.warn(warnings);
    StringBuilder text = new StringBuilder();
    if (!symbols.isEmpty()) {
      text.append("Multichar_Symbols\n").append(String.join("\n", symbols.values())).append("\n\n");
    }
    text.append("LEXICON Root\n").append(root);
    for (int i = 0; i < continuations.items().size(); i++) {
      text.append("\nLEXICON Class").append(i + 1).append('\n');
      continuations.items().get(i).forEach(ending -> text.append(ending).append(" # ;\n"));
    }
    return text.toString();
  }
}
