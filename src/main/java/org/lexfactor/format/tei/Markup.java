package org.lexfactor.format.tei;

/** One child of an {@link Element}. */
sealed interface Markup permits Element, Markup.Characters, Markup.Remark {
  /** Text, with entities and CDATA sections resolved. */
  record Characters(String text) implements Markup {
    /** Tells whether this is white space as XML has it, to which a no-break space is not. */
    boolean isBlank() {
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) > ' ') {
          return false;
        }
      }
      return true;
    }
  }

  /** A comment or a processing instruction, with its delimiters. */
  record Remark(String source) implements Markup {}
}
