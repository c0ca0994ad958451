package org.colebrook.addin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.colebrook.tools.host.Ranges.row;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.colebrook.support.Installed;
import org.colebrook.tools.host.Host;
import org.colebrook.tools.host.Programs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stand-in is worth something only if it catches faults: src/test/c/faulty.c commits them. */
class HostTest {
  private Host host;

  @BeforeEach
  void start() {
    host = new Host(64, "host64.exe");
    host.open(Programs.built("faulty64.xll"));
  }

  /** Otherwise one start in thousands ends silently; addin/lib/wine says why. */
  @Test
  void wineRunsAtAddressesThatAreNotRandom() throws IOException {
    List<String> personalities = new ArrayList<>();
    for (ProcessHandle wine : host.process().children().toList()) {
      personalities.add(Files.readString(Path.of("/proc/" + wine.pid(), "personality")).strip());
    }
    assertThat(personalities).containsExactly("00040000");
  }

  @AfterEach
  void stop() {
    host.close();
  }

  @ParameterizedTest
  @CsvSource({
    "0, NaN",
    "1, negative zero",
    "2, subnormal",
    "3, a blank",
    "4, not classic",
    "5, a reference",
    "6, both free flags",
    "7, an empty array",
    "8, a nested array",
    "9, a flagged element",
    "10, in xlAutoFree12",
    "11, crash c0000005",
    "12, crash c0000005",
    "13, control state",
    "14, x87 stack",
    "15, not allowed in a worksheet function",
    "16, a thread of the add-in",
    "19, may not clear a break",
    "20, overlap",
    "21, Control Flow Guard",
    "22, belongs to the caller",
    "23, cannot be unwound"
  })
  void catchesAFaultInACall(int misdeed, String complaint) {
    assertThatThrownBy(() -> host.call("BREAK", misdeed, "text")).hasMessageContaining(complaint);
  }

  @ParameterizedTest
  @CsvSource({"17, leaked 1 blocks", "18, C locale"})
  void catchesWhatIsLeftBehind(int misdeed, String complaint) {
    host.call("BREAK", misdeed);
    assertThatThrownBy(() -> host.send("unload")).hasMessageContaining(complaint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|other.xll|module path", "1|ABSENT|export is missing", "2|QQX$|type text",
            "2|QQQ#$|excludes", "3|RE1|not allowed",
        "3|RC5|not allowed", "3|TRUE|not allowed", "3|A B|not allowed", "3|break|already another",
            "4|a|argument names",
        "6|User Defined|category", "8|help.chm|help topic", "10|''|needs help",
            "12|x|one empty string", "9|LONG|255"
      })
  void catchesAFaultyRegistration(int place, String value, String complaint) {
    Object request = row(place, value.replace("LONG", "x".repeat(256)));
    assertThatThrownBy(() -> host.send("info", request)).hasMessageContaining(complaint);
  }

  @ParameterizedTest
  @CsvSource({"1, one empty string", "2, never given to xlFree", "3, not Excel", "4, is unknown"})
  void catchesAFaultyCallback(int misdeed, String complaint) {
    assertThatThrownBy(() -> host.send("info", misdeed)).hasMessageContaining(complaint);
  }

  @Test
  void catchesAJumpThatIgnoresTheShadowStack() {
    assertThat(host.call("BREAK", 24)).isEqualTo(24.0);
    assertThat(host.withCall("shadow", "BREAK", 100)).isEqualTo(100.0);
    assertThatThrownBy(() -> host.withCall("shadow", "BREAK", 24))
        .hasMessageContaining("does not match the shadow stack");
  }

  @Test
  void catchesAResultSharedBetweenThreads() {
    host.withCall("keep 1", "BREAK", 100);
    host.withCall("keep 1", "BREAK", 101);
    assertThatThrownBy(() -> host.send("soak 16 2000000")).hasMessageContaining("different bits");
  }

  @Test
  void catchesACallbackFromDllMain(@TempDir Path folder) throws IOException {
    Path eager = Files.copy(Programs.built("faulty64.xll"), folder.resolve("eager.xll"));
    assertThatThrownBy(() -> host.load(eager)).hasMessageContaining("DllMain");
  }

  @Test
  void catchesAForeignImportAndADecoratedExport(@TempDir Path folder) throws IOException {
    String image = Files.readString(Programs.built("faulty64.xll"), ISO_8859_1);
    Path decorated =
        Files.writeString(
            folder.resolve("a.xll"), image.replace("xlAutoOpen", "xlAutoOp@0"), ISO_8859_1);
    assertThatThrownBy(() -> host.load(decorated)).hasMessageContaining("decorated");
    assertThatThrownBy(() -> host.send("load", "C:\\windows\\system32\\shlwapi.dll"))
        .hasMessageContaining("it imports");
  }

  @Test
  void catchesAWrongStackPointerIn32Bits() {
    assumeTrue(Installed.hasEmulator(), "qemu-i386 is not installed: addin/verify installs it");
    try (Host narrow = new Host(32, "host32.exe")) {
      narrow.open(Programs.built("faulty32.xll"));
      assertThatThrownBy(() -> narrow.call("SHORT_POP", 1, 2))
          .hasMessageContaining("off by 4 bytes");
    }
  }
}
