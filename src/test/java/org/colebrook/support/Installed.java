package org.colebrook.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.colebrook.tools.host.Host;

/** Whether the programs that some tests need are here. */
public final class Installed {
  /** Set by addin/verify, which installs everything: a missing tool then fails and never skips. */
  private static final boolean COMPLETE = Boolean.getBoolean("colebrook.complete");

  private Installed() {}

  public static boolean hasEmulator() {
    return has("/usr/bin/qemu-i386");
  }

  public static boolean hasSigner() {
    return has("/usr/bin/osslsigncode");
  }

  public static boolean hasEpanet() {
    return has("src/tools/js/node_modules/epanet-js");
  }

  public static boolean hasIronCalc() {
    return has("src/tools/js/node_modules/@ironcalc");
  }

  public static boolean hasChromium() {
    return COMPLETE || (onPath("chromium").isPresent() && onPath("chromedriver").isPresent());
  }

  public static Optional<Path> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(":"))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static boolean has(String file) {
    return COMPLETE || Files.exists(Host.ROOT.resolve(file));
  }
}
