package org.colebrook.tools.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.colebrook.support.AddIn;
import org.colebrook.tools.calc.AddInFunctions;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ArgumentTipsTest {
  private static final String NAMESPACE = "http://schemas.excel-dna.net/intellisense/1.0";

  private static List<Element> under(Element parent, String name) {
    NodeList all = parent.getElementsByTagNameNS(NAMESPACE, name);
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }

  @Test
  void eachRegisteredFunctionHasItsArgumentsInOrder() throws Exception {
    Element root =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(ArgumentTips.xml())))
            .getDocumentElement();
    assertThat(root.getTagName()).isEqualTo("IntelliSense");
    Map<String, List<String>> arguments = new HashMap<>();
    for (Element function : under(under(root, "FunctionInfo").get(0), "Function")) {
      assertThat(function.getAttribute("Description")).isNotBlank();
      assertThat(under(function, "Argument"))
          .allMatch(one -> !one.getAttribute("Description").isBlank());
      arguments.put(
          function.getAttribute("Name"),
          under(function, "Argument").stream().map(one -> one.getAttribute("Name")).toList());
    }
    assertThat(arguments)
        .containsEntry("COLEBROOK", List.of("Re", "rel_roughness", "[form]"))
        .containsEntry("COLEBROOK_EXPLAIN", List.of("function_name", "argument1", "..."))
        .containsOnlyKeys(new AddInFunctions(AddIn.host(64)).names());
  }
}
