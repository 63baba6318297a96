package org.lexfactor.grammar;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.ale.AleSignature;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.support.ListTypes;
import org.lexfactor.model.support.Names;
import org.lexfactor.model.support.Warnings;
import org.lexfactor.types.Hierarchy;
import org.lexfactor.unify.TypeSystem;

/** Loads a hierarchy from an ACE configuration, TDL types, or an ALE or TRALE signature. */
public final class Types {
  private static final ListTypes ALE_LISTS =
      new ListTypes("list", "ne_list", "e_list", "diff-list", "HD", "TL");

  private static final ListTypes LKB_LISTS =
      new ListTypes("*list*", "*cons*", "*null*", "*diff-list*", "FIRST", "REST");

  private Types() {}

  public static TypeSystem load(Path file, @Nullable Charset encoding, Warnings warnings) {
    Sources sources = new Sources(encoding, warnings);
    StringBuilder contents = new StringBuilder();
    Sources quietly = new Sources(encoding, Warnings.IGNORE);
    quietly.read(file, Position.NONE, input -> contents.append(input.text()));
    String text = contents.toString();
    if (AceConfig.recognizes(text)) {
      AceConfig config = new AceConfig(file, sources);
      return of(config, definitions(config, sources, false, warnings), warnings);
    }
    if (AleSignature.recognizes(text)) {
      List<Entry> types = new ArrayList<>();
      sources.read(file, Position.NONE, input -> types.addAll(AleSignature.read(input)));
      return new TypeSystem(new Hierarchy("bot", types, List.of(), warnings), ALE_LISTS, List.of());
    }
    ListTypes lists = ListTypes.DEFAULT;
    Definitions definitions = new Definitions(sources, lists, false, warnings);
    definitions.read(file, Position.NONE);
    // With no configuration to name them, the list types are the usual ones or the LKB's.
    if (definitions.definesType(LKB_LISTS.cons()) && !definitions.definesType(lists.cons())) {
      lists = LKB_LISTS;
      definitions = new Definitions(quietly, lists, false, Warnings.IGNORE);
      definitions.read(file, Position.NONE);
    }
    return new TypeSystem(hierarchy(Names.TOP, definitions, warnings), lists, List.of());
  }

  static Definitions definitions(
      AceConfig config, Sources sources, boolean withInstances, Warnings warnings) {
    config.required("grammar-top");
    Definitions definitions = new Definitions(sources, config.lists(), withInstances, warnings);
    config.typeFiles().forEach(file -> definitions.read(file, Position.NONE));
    definitions.read(config.files("grammar-top").get(0), config.position("grammar-top"));
    return definitions;
  }

  static TypeSystem of(AceConfig config, Definitions definitions, Warnings warnings) {
    return new TypeSystem(
        hierarchy(config.value("top-type", Names.TOP), definitions, warnings),
        config.lists(),
        config.values("deleted-daughters"));
  }

  private static Hierarchy hierarchy(String top, Definitions definitions, Warnings warnings) {
    return new Hierarchy(top, definitions.types, definitions.addenda, warnings);
  }
}
