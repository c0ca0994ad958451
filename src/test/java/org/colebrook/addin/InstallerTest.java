package org.colebrook.addin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.colebrook.support.AddIn;
import org.colebrook.support.Installed;
import org.colebrook.support.Printed;
import org.colebrook.tools.docs.ArgumentTips;
import org.colebrook.tools.docs.Manual;
import org.colebrook.tools.host.Host;
import org.colebrook.tools.host.Programs;
import org.colebrook.tools.host.Programs.Run;
import org.colebrook.tools.host.Wire;
import org.colebrook.tools.page.CalculatorPage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Against registry fixtures in a Wine profile of its own. The same source built for 64 bits runs
 * most cases, and the shipped 32-bit programs one whole round.
 */
class InstallerTest {
  private static final String OFFICE = "HKCU\\Software\\Microsoft\\Office\\";
  private static final String POLICIES = "HKCU\\Software\\Policies\\Microsoft\\Office";
  private static final String SECURITY = "16.0\\Excel\\Security";
  private static final String OPTIONS = OFFICE + "16.0\\Excel\\Options";
  private static final String APP_PATH =
      "HKLM\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe";
  private static final String APPS_ENTRY =
      "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\Colebrook";
  private static final String SOLVER = "/R \"C:\\Office\\SOLVER.XLAM\"";

  @TempDir static Path folder;
  private static Path unpacked;
  private static Path installed;

  private static Run wine(int bits, Object... command) {
    List<Object> all = new ArrayList<>(List.of("addin/lib/wine", bits));
    all.addAll(List.of(command));
    return Programs.run(
        Map.of(
            "COLEBROOK_WINE_PROFILE",
            folder.resolve("profile").toString(),
            "COLEBROOK_WINE_SECONDS",
            "120"),
        all.toArray());
  }

  private static void set(String key, String name, String value) {
    assertThat(
            wine(
                    64,
                    "reg",
                    "add",
                    key,
                    name.isEmpty() ? "/ve" : "/v",
                    name.isEmpty() ? "/f" : name,
                    "/d",
                    value,
                    name.isEmpty() ? "/reg:64" : "/f")
                .status())
        .isZero();
  }

  private static Map<String, String> values(String key) {
    Map<String, String> values = new TreeMap<>();
    wine(64, "reg", "query", key)
        .output()
        .lines()
        .map(line -> line.strip().split("    REG_\\w+ *", -1))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> values.put(parts[0], parts[1]));
    return values;
  }

  private static String entry(int bits) {
    String path =
        folder.resolve("profile/drive_c").relativize(installed).toString().replace('/', '\\');
    return "/R \"C:\\" + path + "\\colebrook" + bits + ".xll\"";
  }

  private static Run run(String program) {
    return wine(64, unpacked.resolve(program + "64.exe"), "/quiet");
  }

  private static void clickToRun(String platform) {
    set("HKLM\\SOFTWARE\\Microsoft\\Office\\ClickToRun\\Configuration", "Platform", platform);
  }

  private static Path fakeExcel(String directory, int bits) throws IOException {
    return Files.copy(
        Programs.built("host" + bits + ".exe"),
        Files.createDirectories(folder.resolve(directory)).resolve("EXCEL.EXE"));
  }

  @BeforeAll
  static void unpack() throws IOException {
    unpacked = Files.createDirectories(folder.resolve("Téléchargements 水 (2)"));
    for (Path file :
        List.of(
            Host.addIn(64),
            Host.addIn(32),
            Manual.FILE,
            CalculatorPage.FILE,
            ArgumentTips.file(32),
            ArgumentTips.file(64),
            Programs.built("Install64.exe"),
            Programs.built("Uninstall64.exe"),
            Host.ROOT.resolve("target/addin/Install.exe"),
            Host.ROOT.resolve("target/addin/Uninstall.exe"))) {
      Files.copy(file, unpacked.resolve(file.getFileName()));
    }
    List<String> said = wine(64, "cmd", "/c", "echo %APPDATA%").output().strip().lines().toList();
    installed =
        folder
            .resolve("profile/drive_c")
            .resolve(said.get(said.size() - 1).substring(3).replace('\\', '/'))
            .resolve("Colebrook");
  }

  @AfterAll
  static void letWineEnd() {
    Programs.run(
        Map.of("WINEPREFIX", folder.resolve("profile").toString()),
        "timeout",
        60,
        "wineserver",
        "--wait");
    // JUnit would warn of each of the profile's links.
    Programs.output("rm", "-rf", folder.resolve("profile"));
  }

  @BeforeEach
  void reset() {
    run("Uninstall");
    for (String key :
        List.of(
            "HKCU\\Software\\Microsoft\\Office",
            POLICIES,
            "HKLM\\SOFTWARE\\Microsoft\\Office",
            APP_PATH)) {
      wine(64, "reg", "delete", key, "/f");
    }
  }

  @Test
  void installsOnceBesideOthersAndUninstallsWithoutLeavingAGap() {
    clickToRun("x64");
    set(OPTIONS, "OPEN", SOLVER);
    set(OPTIONS, "Pos", "1,2");
    assertThat(run("Install").status()).isZero();
    set(OPTIONS, "OPEN2", "/R \"C:\\my colebrook64.xll\"");
    assertThat(run("Install").output()).contains("Installed");
    assertThat(values(OPTIONS))
        .isEqualTo(
            Map.of(
                "OPEN",
                SOLVER,
                "OPEN1",
                entry(64),
                "OPEN2",
                "/R \"C:\\my colebrook64.xll\"",
                "Pos",
                "1,2"));
    try (Host host = new Host(64, "host64.exe")) {
      host.open(installed.resolve("colebrook64.xll"));
      Printed.assertShows(host.call("COLEBROOK", 1e5, 1e-4), "0.018513866077472");
    }

    assertThat(run("Uninstall").status()).isZero();
    assertThat(values(OPTIONS))
        .isEqualTo(Map.of("OPEN", SOLVER, "OPEN1", "/R \"C:\\my colebrook64.xll\"", "Pos", "1,2"));
    assertThat(installed).doesNotExist();
    assertThat(run("Uninstall").status()).isZero();
  }

  @Test
  void upgradesInPlaceAndFollowsAChangeOfBitness() throws IOException {
    clickToRun("x64");
    set(OPTIONS, "OPEN", "/R \"D:\\Downloads\\COLEBROOK64.XLL\"");
    set(OPTIONS, "OPEN1", SOLVER);
    set(OFFICE + "16.0\\Excel\\Add-in Manager", "D:\\old\\colebrook32.xll", "x");
    Files.writeString(
        Files.createDirectories(installed).resolve("colebrook64.xll"), "an older release");
    run("Install");
    assertThat(installed.resolve("colebrook64.xll")).hasSameBinaryContentAs(Host.addIn(64));
    assertThat(values(OFFICE + "16.0\\Excel\\Add-in Manager")).isEmpty();

    clickToRun("x86");
    run("Install");
    assertThat(values(OPTIONS)).isEqualTo(Map.of("OPEN", entry(32), "OPEN1", SOLVER));
    assertThat(installed.toFile().list())
        .containsExactlyInAnyOrder(
            "colebrook32.xll",
            "colebrook32.intellisense.xml",
            "Setup.exe",
            "Manual.html",
            "Calculator.html");
  }

  /** By version 1.0.0's own installer, built from the history, which a shallow clone lacks. */
  @Test
  void installsOverAnEarlierVersion() throws IOException {
    Path old = Files.createDirectories(folder.resolve("colebrook-1.0.0"));
    Path sources = old.resolve("sources.tar");
    assumeTrue(
        Programs.run(Map.of(), "git", "archive", "-o", sources, "9fbf935", "addin/installer")
                .status()
            == 0,
        "no history");
    Programs.output("tar", "-xf", sources, "-C", old, "--strip-components=2");
    Programs.output(
        "x86_64-w64-mingw32-gcc",
        "-mwindows",
        old.resolve("main.c"),
        old.resolve("excel.c"),
        old.resolve("open_list.c"),
        "-o",
        old.resolve("Setup64.exe"));
    Files.writeString(old.resolve("colebrook64.xll"), "stands for the add-in of 1.0.0");
    clickToRun("x64");
    set(OPTIONS, "OPEN", SOLVER);
    assertThat(wine(64, old.resolve("Setup64.exe"), "/quiet").status()).isZero();
    assertThat(installed.resolve("colebrook64.xll")).content().contains("1.0.0");

    assertThat(run("Install").output()).contains("Manual.html");
    assertThat(values(OPTIONS)).isEqualTo(Map.of("OPEN", SOLVER, "OPEN1", entry(64)));
    assertThat(values(APPS_ENTRY))
        .containsEntry("DisplayVersion", System.getProperty("colebrook.version"));
    assertThat(installed.resolve("colebrook64.xll")).hasSameBinaryContentAs(Host.addIn(64));
    assertThat(installed.resolve("Manual.html")).hasSameBinaryContentAs(Manual.FILE);
    assertThat(installed.resolve("Calculator.html")).hasSameBinaryContentAs(CalculatorPage.FILE);
    assertThat(installed.resolve("colebrook64.intellisense.xml"))
        .hasSameBinaryContentAs(ArgumentTips.file(64));
    assertThat(run("Uninstall").status()).isZero();
    assertThat(installed).doesNotExist();
  }

  @Test
  void readsBitnessAndVersionFromExcelItself() throws IOException {
    clickToRun("x64");
    set(APP_PATH, "", Host.windowsPath(fakeExcel("Microsoft Office/Office14", 32)));
    run("Install");
    assertThat(values(OFFICE + "14.0\\Excel\\Options")).isEqualTo(Map.of("OPEN", entry(32)));
    assertThat(values(OPTIONS)).isEmpty();
  }

  @Test
  void findsExcelByItsInstallRoot() throws IOException {
    set(
        "HKLM\\SOFTWARE\\Microsoft\\Office\\15.0\\Excel\\InstallRoot",
        "Path",
        Host.windowsPath(fakeExcel("Elsewhere", 64).getParent()));
    run("Install");
    assertThat(values(OFFICE + "15.0\\Excel\\Options")).isEqualTo(Map.of("OPEN", entry(64)));
  }

  @Test
  void changesNothingWhenItCannotGoOn() throws Exception {
    assertThat(run("Install").output()).contains("Excel for Windows was not found");
    clickToRun("x64");
    Path alone = Files.copy(Programs.built("Install64.exe"), folder.resolve("Install64.exe"));
    assertThat(wine(64, alone, "/quiet").output()).contains("Extract All");

    ProcessBuilder builder =
        new ProcessBuilder(
            Host.ROOT.resolve("addin/lib/wine").toString(),
            "64",
            fakeExcel("Running", 64).toString());
    builder.environment().put("COLEBROOK_WINE_PROFILE", folder.resolve("profile").toString());
    Process excel = builder.start();
    try (var input = excel.outputWriter()) {
      input.append("clock\n").flush();
      assertThat(excel.inputReader().readLine()).endsWith("ok");
      assertThat(run("Install"))
          .extracting(Run::status, run -> run.output().contains("close Excel"))
          .containsExactly(2, true);
      input.append(Wire.write(new StringBuilder("elevate dialog x 1"), "XLMAIN") + " s\n").flush();
      assertThat(List.of(excel.inputReader().readLine(), excel.inputReader().readLine()))
          .allMatch(answer -> answer.endsWith("ok"));
      assertThat(run("Install").status()).isEqualTo(2);
    }
    excel.waitFor();
    assertThat(installed).doesNotExist();
    assertThat(values(OPTIONS)).isEmpty();
  }

  private static void setNumber(String key, String name, int value) {
    assertThat(
            wine(64, "reg", "add", key, "/v", name, "/t", "REG_DWORD", "/d", value, "/f").status())
        .isZero();
  }

  @Test
  void saysSoWhenTrustCenterWillBlockIt() {
    clickToRun("x64");
    setNumber(OFFICE + SECURITY, "RequireAddinSig", 1);
    Run blocked = run("Install");
    assertThat(blocked.status()).isEqualTo(6);
    assertThat(blocked.output()).contains("only signed add-ins").doesNotContain("Installed");
    setNumber(POLICIES + "\\" + SECURITY, "requireaddinsig", 0);
    assertThat(run("Install").status()).isZero();
    setNumber(POLICIES + "\\" + SECURITY, "disablealladdins", 1);
    assertThat(run("Install").output()).contains("disable all add-ins");
  }

  /** Runs a command line exactly as it is written, from this folder. */
  private static Run script(Path directory, String line) throws IOException {
    Path batch = folder.resolve("script.bat");
    Files.writeString(batch, "@echo off\r\n" + line + "\r\nexit %errorlevel%\r\n");
    return wine(
        64, "cmd", "/c", "cd", "/d", Host.windowsPath(directory), "&", Host.windowsPath(batch));
  }

  /** A dialog would wait until the time limit, and so give another status. */
  @Test
  void readsItsArgumentsAsWindowsWritesThem() throws IOException {
    for (String arguments : List.of("\"/quiet\"", "  /QUIET  ", "--quiet", "/S \"\"")) {
      assertThat(script(unpacked, "Install64.exe " + arguments).status())
          .as(arguments)
          .isEqualTo(3);
    }
    clickToRun("x64");
    for (String arguments : List.of("/qiuet", "/quiet extra")) {
      Run run = script(unpacked, "Install64.exe " + arguments);
      assertThat(run.status()).isEqualTo(5);
      assertThat(run.output()).contains("not known", "/quiet");
    }
    assertThat(script(unpacked, "Install64.exe --help").status()).isZero();
    assertThat(installed).doesNotExist();
  }

  @Test
  void settingsCanUninstallItOnceTheZipIsGone() throws IOException {
    clickToRun("x64");
    Path download = Files.createDirectories(folder.resolve("download"));
    Path program = Files.copy(Programs.built("Install64.exe"), download.resolve("Install.exe"));
    Path addIn = Files.copy(Host.addIn(64), download.resolve("colebrook64.xll"));
    assertThat(wine(64, program, "/quiet").status()).isZero();
    Files.delete(program);
    Files.delete(addIn);
    assertThat(wine(64, "cmd", "/c", "%APPDATA%\\Colebrook\\Setup.exe", "/quiet").status())
        .isZero();

    Map<String, String> listed = values(APPS_ENTRY);
    assertThat(listed)
        .containsEntry("DisplayName", "Colebrook for Excel")
        .containsEntry("DisplayVersion", System.getProperty("colebrook.version"))
        .containsEntry("QuietUninstallString", listed.get("UninstallString") + " /quiet");
    assertThat(script(folder, listed.get("QuietUninstallString")).status()).isZero();
    assertThat(installed).doesNotExist();
    assertThat(values(OPTIONS)).isEmpty();
    assertThat(values(APPS_ENTRY)).isEmpty();
  }

  @Test
  void declaresItsSystemsAndAsksForNoAdministrator() throws IOException {
    for (String program : List.of("Install.exe", "Uninstall.exe")) {
      assertThat(Files.readString(unpacked.resolve(program), ISO_8859_1))
          .contains("asInvoker", "<supportedOS Id=\"{8e0f7a12-bfb3-4fe8-b9a5-48fd50a15a9a}\"/>");
    }
  }

  @Test
  void filesThatAFirmHasSignedInstallAndLoadWithTheirSignatures() throws IOException {
    assumeTrue(Installed.hasSigner(), "osslsigncode is not installed: addin/verify installs it");
    Path signed = Files.createDirectories(folder.resolve("signed"));
    Path key = folder.resolve("key.pem");
    Path certificate = folder.resolve("certificate.pem");
    Programs.output(
        "openssl",
        "req",
        "-x509",
        "-newkey",
        "rsa:2048",
        "-nodes",
        "-days",
        2,
        "-subj",
        "/CN=Throwaway",
        "-addext",
        "extendedKeyUsage=codeSigning",
        "-keyout",
        key,
        "-out",
        certificate);
    for (String name : List.of("colebrook64.xll", "colebrook32.xll", "Install.exe")) {
      Programs.output(
          "osslsigncode",
          "sign",
          "-certs",
          certificate,
          "-key",
          key,
          "-h",
          "sha256",
          "-in",
          unpacked.resolve(name),
          "-out",
          signed.resolve(name));
    }
    for (int bits : AddIn.bitnesses()) {
      try (Host host = new Host(bits, "host" + bits + ".exe")) {
        host.open(signed.resolve("colebrook" + bits + ".xll"));
        Printed.assertShows(host.call("COLEBROOK", "1E5", 1e-4), "0.018513866077472");
      }
    }
    assumeTrue(Installed.hasEmulator(), "qemu-i386 is not installed: addin/verify installs it");
    clickToRun("x64");
    setNumber(POLICIES + "\\" + SECURITY, "requireaddinsig", 1);
    assertThat(wine(32, signed.resolve("Install.exe"), "/quiet").status()).isZero();
    for (String name : List.of("colebrook64.xll", "Setup.exe")) {
      assertThat(
              Programs.output(
                  "osslsigncode", "verify", "-CAfile", certificate, "-in", installed.resolve(name)))
          .contains("Signature verification: ok");
    }
  }

  @Test
  void theShippedProgramsSeeA64BitExcel() {
    assumeTrue(Installed.hasEmulator(), "qemu-i386 is not installed: addin/verify installs it");
    clickToRun("x64");
    assertThat(wine(32, unpacked.resolve("Install.exe"), "/quiet").output()).contains("Installed");
    assertThat(values(OPTIONS)).isEqualTo(Map.of("OPEN", entry(64)));
    assertThat(wine(32, unpacked.resolve("Uninstall.exe"), "/quiet").status()).isZero();
    assertThat(values(OPTIONS)).isEmpty();
    assertThat(installed).doesNotExist();
  }
}
