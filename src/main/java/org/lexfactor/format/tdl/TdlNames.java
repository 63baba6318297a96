package org.lexfactor.format.tdl;

import org.lexfactor.support.names.Escapes;
import org.lexfactor.support.names.Names;

/** How TDL spells names and strings. */
final class TdlNames {
  private TdlNames() {}

  static String name(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!TdlScanner.isNameCharacter(c) || (c == 'x' && i > 0 && name.charAt(i - 1) == '_')) {
        return Escapes.escape(name, TdlScanner::isNameCharacter, TdlScanner::isNameCharacter);
      }
    }
    return name;
  }

  static String group(String name) {
    return isAffixKeyword(name) ? Escapes.escape(name, c -> false, c -> true) : name(name);
  }

  static boolean isAffixKeyword(String name) {
    return Names.same(name, "prefix", true) || Names.same(name, "suffix", true);
  }

  static String string(String value) {
    return '"' + escape(value).replace("\"", "\\\"") + '"';
  }

  static String docstring(String value) {
    // Only a quote that could join the closing ones needs its backslash.
    return "\"\"\"" + escape(value).replaceAll("\"(?=\"|\\z)", "\\\\\"") + "\"\"\"";
  }

  private static String escape(String value) {
    return value.replace("\\", "\\\\").replace("\r", "\\\r");
  }
}
