package org.lexfactor.tasks.inflect;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.transform.stream.StreamSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xmlunit.util.Convert;

/** Plain ways to look at a dictionary, which share no code with the editor. */
final class Dictionaries {
  private static final Pattern MARKED =
      Pattern.compile(
          "(?:(?:\r\n?|\n)[ \t]*)?<((?:\\w+:)?(?:form|fs)) [^>]*rend=\"lexfactor\"[^>]*>");

  private Dictionaries() {}

  /** Takes out each marked element, with the line break before it. */
  static String withoutAdditions(String xml) {
    StringBuilder rest = new StringBuilder();
    int kept = 0;
    for (Matcher start = MARKED.matcher(xml); start.find(kept); ) {
      rest.append(xml, kept, start.start());
      Matcher tag =
          Pattern.compile("<(/?)" + start.group(1) + "(?: [^>]*)?(?<!/)>")
              .matcher(xml)
              .region(start.end(), xml.length());
      for (int open = 1; open > 0 && tag.find(); kept = tag.end()) {
        open += tag.group(1).isEmpty() ? 1 : -1;
      }
    }
    return rest.append(xml, kept, xml.length()).toString();
  }

  static List<Element> all(String kind, String xml) {
    NodeList found =
        Convert.toDocument(new StreamSource(new StringReader(xml)))
            .getElementsByTagNameNS("*", kind);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  /** Returns the added spellings under the {@code n} of the element that has got them. */
  static SetMultimap<String, String> added(String xml) {
    SetMultimap<String, String> spellings = LinkedHashMultimap.create();
    for (Element orth : all("orth", xml)) {
      if (orth.getParentNode().getParentNode() instanceof Element paradigm
          && paradigm.getAttribute("rend").equals("lexfactor")) {
        spellings.put(
            ((Element) paradigm.getParentNode()).getAttribute("n"), orth.getTextContent());
      }
    }
    return spellings;
  }
}
