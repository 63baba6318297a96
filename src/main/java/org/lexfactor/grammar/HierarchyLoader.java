package org.lexfactor.grammar;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.diagnostics.Topic;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.format.ale.AleSignature;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.names.Names;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.types.Hierarchy;
import org.lexfactor.unify.TypeConstraints;

/** Loads a hierarchy from an ACE configuration, TDL types, or an ALE or TRALE signature. */
public final class HierarchyLoader {
  private static final ListTypes ALE_LISTS =
      new ListTypes("list", "ne_list", "e_list", "diff-list", "HD", "TL");

  private static final ListTypes LKB_LISTS =
      new ListTypes("*list*", "*cons*", "*null*", "*diff-list*", "FIRST", "REST");

  private HierarchyLoader() {}

  public static LoadedHierarchy load(Path named, @Nullable Charset encoding, Warnings warnings) {
    GrammarFiles files = new GrammarFiles(encoding, warnings);
    TypeConstraints types =
        load(Files.isDirectory(named) ? ConfigFinder.inFolder(named) : named, files, warnings);
    return new LoadedHierarchy(types, files.all());
  }

  private static TypeConstraints load(Path file, GrammarFiles files, Warnings warnings) {
    String text = files.peek(file);
    if (AceConfig.recognizes(text)) {
      AceConfig config = new AceConfig(file, files, warnings);
      return of(config, definitions(config, files, Definitions.Scope.TYPES, warnings), warnings);
    }
    if (AleSignature.recognizes(text)) {
      List<Entry> types = new ArrayList<>();
      files.read(file, Position.NONE, input -> types.addAll(AleSignature.read(input)));
      return strictly(new Hierarchy("bot", types, List.of(), warnings), ALE_LISTS);
    }
    ListTypes lists = ListTypes.DEFAULT;
    Definitions definitions = new Definitions(files, lists, Definitions.Scope.TYPES, warnings);
    definitions.read(file, Position.NONE);
    // With no configuration to name them, the list types are the usual ones or the LKB's.
    if (definitions.definesType(LKB_LISTS.cons()) && !definitions.definesType(lists.cons())) {
      lists = LKB_LISTS;
      GrammarFiles quietly = new GrammarFiles(files.encoding(), Warnings.IGNORE);
      definitions = new Definitions(quietly, lists, Definitions.Scope.TYPES, Warnings.IGNORE);
      definitions.read(file, Position.NONE);
    }
    definitions.finish();
    return strictly(hierarchy(Names.TOP, definitions, warnings), lists);
  }

  private static TypeConstraints strictly(Hierarchy hierarchy, ListTypes lists) {
    hierarchy.checkIntroducers(
        (position, fault) -> {
          throw new LexiconException(position, fault);
        });
    return new TypeConstraints(hierarchy, lists, List.of());
  }

  static Definitions definitions(
      AceConfig config, GrammarFiles files, Definitions.Scope scope, Warnings warnings) {
    Path top = config.top();
    Definitions definitions = new Definitions(files, config.lists(), scope, warnings);
    config.blocks().forEach(definitions::read);
    definitions.read(top, config.position("grammar-top"));
    definitions.finish();
    return definitions;
  }

  static TypeConstraints of(AceConfig config, Definitions definitions, Warnings warnings) {
    Hierarchy hierarchy = hierarchy(config.value("top-type", Names.TOP), definitions, warnings);
    hierarchy.checkIntroducers(warnings.about(Topic.INTRODUCERS)::warn);
    return new TypeConstraints(hierarchy, config.lists(), config.values("deleted-daughters"));
  }

  private static Hierarchy hierarchy(String top, Definitions definitions, Warnings warnings) {
    return new Hierarchy(top, definitions.types, definitions.addenda, warnings);
  }
}
