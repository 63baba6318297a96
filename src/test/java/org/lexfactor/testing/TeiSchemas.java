package org.lexfactor.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.thaiopensource.util.PropertyMap;
import com.thaiopensource.util.PropertyMapBuilder;
import com.thaiopensource.validate.IncorrectSchemaException;
import com.thaiopensource.validate.Schema;
import com.thaiopensource.validate.ValidateProperty;
import com.thaiopensource.validate.ValidationDriver;
import com.thaiopensource.validate.rng.SAXSchemaReader;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlunit.validation.JAXPValidator;
import org.xmlunit.validation.Languages;

/** Validates XML against lexfactor's own schema, and against the TEI Consortium's. */
public final class TeiSchemas {
  private static final javax.xml.validation.Schema SUBSET = subset();
  private static Schema teiAll;

  private TeiSchemas() {}

  private static javax.xml.validation.Schema subset() {
    try {
      return SchemaFactory.newDefaultInstance().newSchema(new File("schemas/lexfactor-tei.xsd"));
    } catch (SAXException e) {
      throw new AssertionError(e);
    }
  }

  /** Checks a new document against {@code schemas/lexfactor-tei.xsd}. */
  public static void assertValid(String xml) {
    JAXPValidator validator = new JAXPValidator(Languages.W3C_XML_SCHEMA_NS_URI);
    validator.setSchema(SUBSET);
    assertThat(validator.validateInstance(new StreamSource(new StringReader(xml))).getProblems())
        .isEmpty();
  }

  /**
   * Checks a document against {@code tei_all}, or skips the test where that schema is missing. So
   * call it last.
   */
  public static void assertValidTeiAll(String xml) {
    List<String> problems = new ArrayList<>();
    PropertyMapBuilder properties = new PropertyMapBuilder();
    properties.put(
        ValidateProperty.ERROR_HANDLER,
        new DefaultHandler() {
          @Override
          public void error(SAXParseException problem) {
            problems.add("line " + problem.getLineNumber() + ": " + problem.getMessage());
          }
        });
    try {
      SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
      parsers.setNamespaceAware(true);
      XMLReader parser = parsers.newSAXParser().getXMLReader();
      parser.setContentHandler(
          teiAll().createValidator(properties.toPropertyMap()).getContentHandler());
      parser.parse(new InputSource(new StringReader(xml)));
    } catch (IOException
        | SAXException
        | ParserConfigurationException
        | IncorrectSchemaException e) {
      throw new AssertionError(e);
    }
    assertThat(problems).isEmpty();
  }

  private static synchronized Schema teiAll()
      throws IOException, SAXException, IncorrectSchemaException {
    if (teiAll == null) {
      InputSource schema =
          ValidationDriver.fileInputSource(SharedData.path("tei/tei_all.rng").toFile());
      teiAll = SAXSchemaReader.getInstance().createSchema(schema, PropertyMap.EMPTY);
    }
    return teiAll;
  }
}
