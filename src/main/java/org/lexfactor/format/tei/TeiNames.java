package org.lexfactor.format.tei;

import java.util.Set;
import javax.xml.namespace.QName;
import org.lexfactor.format.tei.Element.Attribute;

/** The names that TEI's feature structures are made of. */
final class TeiNames {
  static final String NAMESPACE = "http://www.tei-c.org/ns/1.0";

  /** The feature whose value is conjoined with the {@code fs} that holds it. */
  static final String AND = "_and";

  /** The type of the {@code note} that documents the entry after it. */
  static final String DOCSTRING = "docstring";

  private static final Set<String> VALUES =
      Set.of(
          "fs", "symbol", "binary", "string", "numeric", "default", "vLabel", "vAlt", "vColl",
          "vNot", "vMerge");

  private TeiNames() {}

  /** Returns the local name of a name in TEI's namespace or none, and else the empty string. */
  static String kind(QName name) {
    String namespace = name.getNamespaceURI();
    return namespace.isEmpty() || namespace.equals(NAMESPACE) ? name.getLocalPart() : "";
  }

  static boolean isInclude(QName name) {
    return name.equals(new QName("http://www.w3.org/2001/XInclude", "include"));
  }

  static boolean isValue(String kind) {
    return VALUES.contains(kind);
  }

  /** Tells whether a value is only kept and compared. */
  static boolean isOpaque(Element value) {
    return switch (value.kind()) {
      case "numeric", "default", "vNot", "vMerge" -> true;
      case "vColl" -> value.attribute("org") != null && !value.required("org").equals("list");
      default -> false;
    };
  }

  /** Tells whether a {@code vColl} may hold this kind of value directly. */
  static boolean isMember(String kind) {
    return !kind.equals("vNot") && !kind.equals("vMerge");
  }

  /** Tells whether an attribute asks for a copy of what it points to. */
  static boolean isPointer(Attribute attribute) {
    return attribute.is("feats") || attribute.is("fVal") || attribute.is("copyOf");
  }

  /** Tells whether an attribute spells a name or a value, in which {@code #} is just a sign. */
  static boolean isLiteral(Attribute attribute) {
    return attribute.is("name")
        || attribute.is("value")
        || attribute.is("type")
        || attribute.is("n");
  }
}
