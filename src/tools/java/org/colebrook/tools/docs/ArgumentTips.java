package org.colebrook.tools.docs;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.colebrook.sheet.AllFunctions;
import org.colebrook.sheet.call.Parameter;
import org.colebrook.sheet.call.SheetFunction;
import org.colebrook.tools.host.Host;

/**
 * Writes the file that Excel-DNA IntelliSense looks for beside an add-in, from which it shows tips
 * while a formula is typed. Its form is that of XmlIntelliSenseProvider.cs in that project.
 */
public final class ArgumentTips {
  private ArgumentTips() {}

  public static void write() throws IOException, XMLStreamException {
    for (int bits : List.of(32, 64)) {
      Files.writeString(file(bits), xml());
    }
  }

  public static Path file(int bits) {
    return Host.addIn(bits).resolveSibling("colebrook" + bits + ".intellisense.xml");
  }

  static String xml() throws XMLStreamException {
    StringWriter text = new StringWriter();
    XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    xml.writeStartDocument("utf-8", "1.0");
    xml.writeStartElement("IntelliSense");
    xml.writeDefaultNamespace("http://schemas.excel-dna.net/intellisense/1.0");
    xml.writeStartElement("FunctionInfo");
    for (SheetFunction function : AllFunctions.CATALOGUE.functions()) {
      xml.writeCharacters("\n");
      xml.writeStartElement("Function");
      xml.writeAttribute("Name", function.name());
      xml.writeAttribute("Description", function.help());
      for (Parameter parameter : function.parameters()) {
        // It repeats a last argument that ends in 1 and is followed by three points.
        List<String> names =
            parameter.shape() == Parameter.Shape.REST
                ? List.of(parameter.label() + "1", "...")
                : List.of(parameter.inSignature());
        for (String name : names) {
          xml.writeCharacters("\n  ");
          xml.writeEmptyElement("Argument");
          xml.writeAttribute("Name", name);
          xml.writeAttribute("Description", parameter.help());
        }
      }
      xml.writeEndElement();
    }
    xml.writeEndDocument();
    xml.close();
    return text + "\n";
  }
}
