package org.colebrook.tools.oxt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.colebrook.oxt.CalcService;
import org.colebrook.sheet.AllFunctions;
import org.colebrook.sheet.call.SheetFunction;
import org.colebrook.tools.host.Host;

/** Writes colebrook.oxt: the product's own classes, and what follows from their declarations. */
public final class Extension {
  public static final Path FILE = Host.ROOT.resolve("target/addin/colebrook.oxt");

  private static final String JAR_MANIFEST =
      "Manifest-Version: 1.0\r\nRegistrationClassName: "
          + CalcService.NAME
          + "\r\nUNO-Type-Path: <>\r\n\r\n";

  private Extension() {}

  public static void write(String version) throws IOException {
    List<SheetFunction> functions = AllFunctions.CATALOGUE.functions();
    Map<String, byte[]> classes = new TreeMap<>();
    classes.put("META-INF/MANIFEST.MF", JAR_MANIFEST.getBytes(UTF_8));
    addClasses(Host.ROOT.resolve("target/classes"), classes);
    addClasses(compile(ServiceSources.of(functions, version)), classes);

    Map<String, byte[]> files = new TreeMap<>();
    Descriptors.of(functions, version)
        .forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    files.put("LICENSE.txt", Files.readAllBytes(Host.ROOT.resolve("LICENSE")));
    files.put("colebrook.rdb", TypeLibrary.of(functions));
    files.put("colebrook.jar", zip(classes));
    Files.write(FILE, zip(files));
  }

  private static Path compile(Map<String, String> sources) throws IOException {
    Path folder = Files.createDirectories(Host.ROOT.resolve("target/extension"));
    List<String> arguments =
        new ArrayList<>(List.of("--release", "17", "-proc:none", "-d", folder.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IOException("the extension's service does not compile");
    }
    return folder;
  }

  private static void addClasses(Path folder, Map<String, byte[]> classes) throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.toList()) {
        String name = folder.relativize(file).toString();
        if (name.matches("org/colebrook/(?!tools/|xll/|web/).*(?<!package-info)\\.class")) {
          classes.put(name, Files.readAllBytes(file));
        }
      }
    }
  }

  /** With a fixed time, so that two builds are identical. */
  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
