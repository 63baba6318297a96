import javax.xml.stream.XMLInputFactory;
import org.lexfactor.Lexfactor;
import org.lexfactor.model.Format;

/** A program that uses the library, and fails if that has changed its XML parser. */
public class Host {
  public static void main(String[] args) {
    Lexfactor library = Lexfactor.create();
    System.out.print(library.format(library.parse("<fs n='x' type='noun'/>"), Format.TEXT));
    Class<?> parser = XMLInputFactory.newFactory().getClass();
    if (parser.getModule() != XMLInputFactory.class.getModule()) {
      throw new AssertionError("the default XML parser is " + parser);
    }
  }
}
