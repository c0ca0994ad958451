package org.colebrook.tools.oxt;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.PropertyState;
import com.sun.star.beans.PropertyValue;
import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.lang.DisposedException;
import com.sun.star.uno.XComponentContext;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.colebrook.tools.host.Host;
import org.colebrook.tools.host.Programs;

/** A headless LibreOffice with the extension installed, in a profile of its own. */
public final class Office implements AutoCloseable {
  private static final String LAUNCHER = Host.ROOT.resolve("addin/lib/office").toString();
  private static final int MOST_TRIES = 3000;

  private final Process process;
  private final XComponentContext context;

  /** The folder is for the profile. */
  public Office(Path profile) throws Exception {
    List<Object> install =
        new ArrayList<>(List.of(LAUNCHER, profile, "unopkg", "add", Extension.FILE));
    if (Programs.output("id", "-u").strip().equals("0")) {
      install.add("--shared");
    }
    Programs.output(install.toArray());
    String address;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "socket,host=127.0.0.1,port=" + free.getLocalPort() + ",tcpNoDelay=1;urp;";
    }
    process =
        new ProcessBuilder(
                LAUNCHER,
                profile.toString(),
                "soffice",
                "--headless",
                "--norestore",
                "--accept=" + address)
            .redirectErrorStream(true)
            .redirectOutput(profile.resolve("office.log").toFile())
            .start();
    context = connect(address);
  }

  public CalcDocument blank() throws Exception {
    return load("private:factory/scalc", Map.of());
  }

  public CalcDocument open(Path file) throws Exception {
    return load(file.toUri().toString(), Map.of());
  }

  /**
   * Text with tabs, read as if it were pasted in Germany or the US: dates and formulas are taken.
   */
  public CalcDocument openText(Path file, Locale region) throws Exception {
    String options =
        "9,34,76,1,," + (region.equals(Locale.GERMANY) ? 1031 : 1033) + ",false,true,,,,,true";
    return load(
        file.toUri().toString(),
        Map.of("FilterName", "Text - txt - csv (StarCalc)", "FilterOptions", options));
  }

  public Object service(String name) throws Exception {
    return context.getServiceManager().createInstanceWithContext(name, context);
  }

  static PropertyValue[] properties(Map<String, Object> values) {
    return values.entrySet().stream()
        .map(
            entry ->
                new PropertyValue(entry.getKey(), -1, entry.getValue(), PropertyState.DIRECT_VALUE))
        .toArray(PropertyValue[]::new);
  }

  @Override
  public void close() {
    try {
      queryInterface(XDesktop.class, service("com.sun.star.frame.Desktop")).terminate();
      process.waitFor(20, TimeUnit.SECONDS);
    } catch (DisposedException alreadyGone) {
      // It may end before it has answered.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    } finally {
      process.destroy();
    }
  }

  private CalcDocument load(String url, Map<String, Object> filter) throws Exception {
    XComponentLoader loader =
        queryInterface(XComponentLoader.class, service("com.sun.star.frame.Desktop"));
    Map<String, Object> all = new HashMap<>(filter);
    all.put("Hidden", true);
    return new CalcDocument(loader.loadComponentFromURL(url, "_blank", 0, properties(all)));
  }

  private XComponentContext connect(String address) throws Exception {
    XComponentContext local = Bootstrap.createInitialComponentContext((Map<String, Object>) null);
    for (int tries = 1; ; tries++) {
      try {
        return queryInterface(
            XComponentContext.class,
            UnoUrlResolver.create(local).resolve("uno:" + address + "StarOffice.ComponentContext"));
      } catch (NoConnectException notYet) {
        if (tries == MOST_TRIES || process.waitFor(100, TimeUnit.MILLISECONDS)) {
          process.destroy();
          throw notYet;
        }
      }
    }
  }
}
