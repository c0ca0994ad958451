package org.colebrook.tools.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The stand-in for Excel, running under Wine; addin/host/main.c lists its commands. */
public final class Host implements AutoCloseable {
  /** The project's folder. */
  public static final Path ROOT =
      Path.of(System.getProperty("colebrook.root", "")).toAbsolutePath();

  /** The add-in broke one of Excel's rules, or took the host down. */
  public static final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    Fault(String message) {
      super(message);
    }
  }

  private final Process process;
  private final Writer commands;
  private final BufferedReader answers;

  /** Starts a host program from target/tools, with no add-in loaded. */
  public Host(int bits, String program) {
    try {
      process =
          new ProcessBuilder(
                  ROOT.resolve("addin/lib/wine").toString(),
                  Integer.toString(bits),
                  ROOT.resolve("target/tools").resolve(program).toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    commands = process.outputWriter(ISO_8859_1);
    answers = process.inputReader(ISO_8859_1);
  }

  /** A host with the built add-in loaded and open. */
  public static Host withAddIn(int bits) {
    Host host = new Host(bits, "host" + bits + ".exe");
    host.open(addIn(bits));
    return host;
  }

  /** The time limit's process, whose child is Wine. */
  public ProcessHandle process() {
    return process.toHandle();
  }

  public static Path addIn(int bits) {
    return ROOT.resolve("target/addin/colebrook" + bits + ".xll");
  }

  public static String windowsPath(Path path) {
    return "Z:" + path.toAbsolutePath().toString().replace('/', '\\');
  }

  public void load(Path addIn) {
    send("load", windowsPath(addIn));
  }

  public void open(Path addIn) {
    load(addIn);
    send("auto Open");
  }

  /** Calls a worksheet function. */
  public Object call(String function, Object... arguments) {
    return withCall("call", function, arguments);
  }

  /** Sends a command that ends in a call of a worksheet function. */
  public Object withCall(String command, String function, Object... arguments) {
    return send(
        Wire.write(new StringBuilder(command), function) + " " + arguments.length, arguments);
  }

  /** Sends a command and values, and returns the value that it answers with, or else a blank. */
  public Object send(String command, Object... values) {
    StringBuilder line = new StringBuilder(command);
    for (Object value : values) {
      Wire.write(line, value);
    }
    String answer;
    try {
      commands.append(line).append('\n').flush();
      answer = answers.readLine();
    } catch (IOException e) {
      throw new Fault("the host has ended: " + e.getMessage());
    }
    if (answer == null) {
      throw new Fault("the host has ended");
    }
    if (!answer.endsWith(" | ok")) {
      throw new Fault(answer.substring(answer.indexOf('|') + 1).trim());
    }
    String value = answer.substring(0, answer.indexOf('|'));
    return value.isBlank() ? Wire.BLANK : Wire.read(value);
  }

  @Override
  public void close() {
    try {
      commands.close();
      process.waitFor(10, TimeUnit.SECONDS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroy();
    }
  }
}
