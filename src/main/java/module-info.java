import org.jspecify.annotations.NullMarked;

/** Packs HPSG lexicons into modular dependent disjunctions. */
@NullMarked
module org.lexfactor {
  requires com.google.common;
  requires com.google.gson;
  requires java.xml;
  requires org.apache.commons.collections4;
  requires org.apache.commons.csv;
  requires org.apache.commons.text;
  requires transitive org.jspecify;

  // The library's jar has its own copy of the first three, and only the commands need the others.
  requires static com.ctc.wstx;
  requires static org.codehaus.stax2;
  requires static org.jline.terminal;
  requires static info.picocli;
  requires static me.tongfei.progressbar;

  exports org.lexfactor;
  exports org.lexfactor.cases;
  exports org.lexfactor.model;

  opens org.lexfactor.cli to
      info.picocli;
}
