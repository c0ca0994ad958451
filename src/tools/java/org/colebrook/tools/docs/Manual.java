package org.colebrook.tools.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.colebrook.tools.host.Host;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Writes docs/manual as one HTML file. Its pictures are inside it, so it needs no network. */
public final class Manual {
  public static final Path FILE = Host.ROOT.resolve("target/addin/Manual.html");

  private static final Path FIRST = Pages.FOLDER.resolve("manual/start.md");

  /** A row of the first page's table of pages, which gives their order and their titles. */
  private static final Pattern LISTED = Pattern.compile("(?m)^\\| \\[([^]]+)]\\((\\w+\\.md)\\)");

  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Colebrook for Excel %1$s: manual</title>
      <style>
      body { margin: 0; font: 16px/1.5 "Segoe UI", system-ui, sans-serif; color: #1b1b1b; background: #fff; }
      nav { position: fixed; inset: 0 auto 0 0; width: 14rem; padding: 1rem; overflow-y: auto; background: #f1f4f9; }
      nav a { display: block; padding: .2rem 0; text-decoration: none; }
      main { margin-left: 16rem; padding: 0 2rem 4rem; max-width: 62rem; }
      section + section { margin-top: 4rem; border-top: 3px solid #1f3864; }
      h1, h2, h3, nav b { color: #1f3864; }
      a { color: #0b57b0; }
      code { font: .9em Consolas, monospace; background: #f1f4f9; padding: .1em .25em; }
      pre { overflow-x: auto; padding: .75rem; background: #f1f4f9; }
      pre code { padding: 0; }
      table { display: block; overflow-x: auto; border-collapse: collapse; margin: 1rem 0; }
      th, td { padding: .35rem .7rem; border-bottom: 1px solid #d5dbe5; text-align: left; vertical-align: top; }
      th { background: #1f3864; color: #fff; }
      th code { background: none; }
      img { max-width: 100%%; }
      @media print, (max-width: 50rem) { nav { position: static; width: auto; } main { margin: 0; padding: 0 1rem; } }
      </style>
      </head>
      <body>
      <nav><b>Colebrook %1$s</b>
      %2$s</nav>
      <main>
      %3$s</main>
      </body>
      </html>
      """;

  private Manual() {}

  public static void write(String version) throws IOException {
    Files.writeString(FILE, html(version));
  }

  static String html(String version) throws IOException {
    Map<Path, String> titles = new LinkedHashMap<>(Map.of(FIRST, "Start here"));
    LISTED
        .matcher(Files.readString(FIRST))
        .results()
        .forEach(row -> titles.put(FIRST.resolveSibling(row.group(2)), row.group(1)));
    StringBuilder contents = new StringBuilder();
    StringBuilder pages = new StringBuilder();
    for (Map.Entry<Path, String> page : titles.entrySet()) {
      contents.append("<a href=\"#%s\">%s</a>\n".formatted(id(page.getKey()), page.getValue()));
      pages.append(
          "<section id=\"%s\">\n%s</section>\n"
              .formatted(id(page.getKey()), render(page.getKey())));
    }
    return FRAME.formatted(
        version, contents, pages.toString().replace("-VERSION.", "-" + version + "."));
  }

  private static String id(Path page) {
    return page.getFileName().toString().replace(".md", "").toLowerCase(Locale.ROOT);
  }

  private static String render(Path page) throws IOException {
    List<Extension> extensions =
        List.of(
            TablesExtension.create(),
            HeadingAnchorExtension.builder().idPrefix(id(page) + "-").build());
    String text = Files.readString(page);
    Node document = Parser.builder().extensions(extensions).build().parse(text);
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Link link) {
            String[] parts = link.getDestination().split("#", -1);
            if (!parts[0].contains(":")) {
              String target = id(parts[0].isEmpty() ? page : page.resolveSibling(parts[0]));
              link.setDestination("#" + target + (parts.length > 1 ? "-" + parts[1] : ""));
            }
          }

          @Override
          public void visit(Image image) {
            image.setDestination(embedded(page.resolveSibling(image.getDestination())));
          }
        });
    return HtmlRenderer.builder().extensions(extensions).build().render(document);
  }

  private static String embedded(Path picture) {
    try {
      String kind = picture.toString().endsWith(".svg") ? "svg+xml" : "png";
      return "data:image/"
          + kind
          + ";base64,"
          + Base64.getEncoder().encodeToString(Files.readAllBytes(picture));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
