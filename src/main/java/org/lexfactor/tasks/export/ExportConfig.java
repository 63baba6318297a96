package org.lexfactor.tasks.export;

import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.lexfactor.format.tdl.SettingsReader;
import org.lexfactor.grammar.AceConfig;
import org.lexfactor.tasks.preprocess.Splits;

/** Writes the ACE configuration of an export. */
record ExportConfig(AceConfig source, KeptRules kept, Splits splits, ExportLayout layout) {
  private static final String FREEZER = "freezer-megabytes";
  private static final int USUAL_FREEZER = 256;
  private static final int ENTRIES_PER_MEGABYTE = 50;

  /** The settings that an export makes anew. */
  private static final Set<String> REPLACED =
      Set.of("irregular-forms", "irregular-form-rule-suffix", FREEZER);

  static List<AceConfig.Setting> copiedSettings(AceConfig config) {
    return config.settings().stream()
        .filter(setting -> !REPLACED.contains(setting.name()))
        .toList();
  }

  String text(List<NeededFiles.Source> blocks, Path irregularTable, long entries) {
    StringBuilder text =
        new StringBuilder(
            "; Exported by lexfactor. Change the source grammar, and export it again.\n\n");
    copiedSettings(source).forEach(setting -> text.append(line(setting.name(), words(setting))));
    text.append(line("irregular-forms", List.of(way(irregularTable))));
    text.append(line(FREEZER, List.of(String.valueOf(freezer(entries)))));
    for (NeededFiles.Source block : blocks) {
      text.append(layout.relocated(block, ExportLayout.CONFIG).strip()).append('\n');
    }
    return text.toString();
  }

  private static String line(String name, List<String> words) {
    return words.isEmpty() ? "" : name + " := " + String.join(" ", words) + ".\n";
  }

  private List<String> words(AceConfig.Setting setting) {
    List<String> words = new ArrayList<>();
    for (SettingsReader.Word word : setting.words()) {
      String value =
          setting
              .fileOf(word.text())
              .flatMap(layout::placeOf)
              .map(ExportConfig::way)
              .orElse(word.text());
      if (!(setting.name().endsWith("-rules") && kept.isGone(value))) {
        for (String one : splits.valuesFor(setting.name(), value)) {
          words.add(word.quoted() || one.contains(" ") ? '"' + one + '"' : one);
        }
      }
    }
    return words;
  }

  private static String way(Path place) {
    return ExportLayout.way(ExportLayout.CONFIG, place);
  }

  /** ACE maps a file of this size to compile a grammar into, and crashes if that is too small. */
  private long freezer(long entries) {
    Integer own = Ints.tryParse(String.join("", source.values(FREEZER)));
    return Objects.requireNonNullElse(own, USUAL_FREEZER) + entries / ENTRIES_PER_MEGABYTE;
  }
}
