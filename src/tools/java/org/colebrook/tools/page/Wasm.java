package org.colebrook.tools.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.colebrook.tools.host.Host;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Compiles the functions to WebAssembly. Maven's JVM cannot: TeaVM's hash tables take their order
 * from a static counter, so only its first compilation in a JVM is reproducible, and that is the C.
 */
final class Wasm {
  private static final Path FOLDER = Host.ROOT.resolve("target/wasm");
  private static final String LOADER = "/org/teavm/backend/wasm/wasm-gc-runtime.min.js";

  private Wasm() {}

  static byte[] compile() throws IOException, TeaVMToolException {
    TeaVMTool tool = new TeaVMTool();
    tool.setClassPath(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(File::new)
            .toList());
    tool.setMainClass("org.colebrook.web.Browser");
    tool.setTargetType(TeaVMTargetType.WEBASSEMBLY_GC);
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.setObfuscated(true);
    tool.setStrict(true);
    tool.setTargetDirectory(FOLDER.toFile());
    tool.setTargetFileName("colebrook.wasm");
    tool.generate();
    if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
      TeaVMProblemRenderer.describeProblems(
          tool.getDependencyInfo().getCallGraph(),
          tool.getProblemProvider(),
          new ConsoleTeaVMToolLog(false));
      throw new IOException("the functions do not compile to WebAssembly");
    }
    return Files.readAllBytes(FOLDER.resolve("colebrook.wasm"));
  }

  /** TeaVM's script, which starts such a module. */
  static String loader() throws IOException {
    try (InputStream script = Objects.requireNonNull(TeaVMTool.class.getResourceAsStream(LOADER))) {
      return new String(script.readAllBytes(), UTF_8);
    }
  }
}
