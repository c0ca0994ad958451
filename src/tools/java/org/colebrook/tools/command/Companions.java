package org.colebrook.tools.command;

import java.nio.file.Files;
import org.colebrook.tools.docs.ArgumentTips;
import org.colebrook.tools.docs.Manual;
import org.colebrook.tools.oxt.Extension;
import org.colebrook.tools.page.CalculatorPage;

/** Writes the files that go into the zip beside the add-in. The build runs it. */
public final class Companions {
  private Companions() {}

  /** Takes the version. */
  public static void main(String[] args) throws Exception {
    Files.createDirectories(Manual.FILE.getParent());
    Extension.write(args[0]);
    Manual.write(args[0]);
    CalculatorPage.write(args[0]);
    ArgumentTips.write();
  }
}
