package app.wellread.read.sheet;

import java.util.HashSet;
import java.util.Set;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What an .xlsx file's workbook part says about all its sheets, which POI's event reader leaves
 * out.
 */
final class WorkbookSettings extends DefaultHandler {
  final Set<String> hiddenSheets = new HashSet<>();
  boolean datesFrom1904;

  @Override
  public void startElement(
      String namespace, String name, String qualifiedName, Attributes attributes) {
    String state = attributes.getValue("state");
    String from1904 = attributes.getValue("date1904");
    if (name.equals("sheet") && state != null && !state.equals("visible")) {
      hiddenSheets.add(attributes.getValue("name"));
    } else if (name.equals("workbookPr") && from1904 != null) {
      datesFrom1904 = from1904.equals("1") || from1904.equals("true");
    }
  }
}
