package org.colebrook.addin;

import java.nio.file.Path;
import org.colebrook.calc.Display;
import org.colebrook.calc.Host;

/** For the release check: prints a result from the add-in at a given path. */
public final class Unpacked {
  private Unpacked() {}

  public static void main(String[] args) {
    try (Host host = new Host(64, "host64.exe")) {
      host.open(Path.of(args[0]));
      System.out.println(Display.of(host.call("COLEBROOK", "1E5", 1e-4)));
    }
  }
}
