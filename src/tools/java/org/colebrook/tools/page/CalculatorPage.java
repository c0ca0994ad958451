package org.colebrook.tools.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.colebrook.tools.host.Host;

/** Writes src/main/page, the compiled Java and TeaVM's loader as one HTML file. */
public final class CalculatorPage {
  public static final Path FILE = Host.ROOT.resolve("target/addin/Calculator.html");

  private static final Path SOURCES = Host.ROOT.resolve("src/main/page");
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import \\{[^}]*} from \"\\./(.+)\";\n");

  /**
   * No source may be fetched, and only the page's own script and style may run. TeaVM's loader
   * makes functions from text.
   */
  private static final String POLICY =
      "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; worker-src blob:;"
          + " style-src '%s'; script-src '%s' 'unsafe-eval'";

  private CalculatorPage() {}

  public static void write(String version) throws Exception {
    String style = source("page.css");
    String script = joined("main.js", new HashSet<>());
    Map<String, String> parts =
        Map.of(
            "VERSION",
            version,
            "POLICY",
            POLICY.formatted(hash(style), hash(script)),
            "STYLE",
            style,
            "SCRIPT",
            script,
            "DECLARATIONS",
            PageDeclarations.json(version),
            "EXAMPLES",
            source("examples.json"),
            "WASM",
            packed(Wasm.compile()),
            "WORKER",
            Wasm.loader() + source("worker.js"));
    Files.writeString(
        FILE,
        Pattern.compile("@([A-Z]+)@")
            .matcher(source("page.html"))
            .replaceAll(
                name ->
                    Matcher.quoteReplacement(Objects.requireNonNull(parts.get(name.group(1))))));
  }

  /** A browser would drop carriage returns before it checked a hash. */
  private static String source(String name) throws IOException {
    return Files.readString(SOURCES.resolve(name)).replace("\r", "");
  }

  /**
   * A module after those that it imports, since a page on disk can load none. They then share one
   * scope, so no two may declare the same name.
   */
  private static String joined(String module, Set<String> done) throws IOException {
    if (!done.add(module)) {
      return "";
    }
    String text = source(module);
    StringBuilder all = new StringBuilder();
    for (MatchResult used : IMPORT.matcher(text).results().toList()) {
      all.append(joined(used.group(1), done));
    }
    return all + "\n" + IMPORT.matcher(text).replaceAll("").replaceAll("(?m)^export ", "");
  }

  private static String packed(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  private static String hash(String text) throws NoSuchAlgorithmException {
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
    return "sha256-" + Base64.getEncoder().encodeToString(digest);
  }
}
