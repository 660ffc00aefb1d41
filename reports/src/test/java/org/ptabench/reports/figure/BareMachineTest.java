package org.ptabench.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A JVM whose fontconfig knows no font, with a dead display and a locale of decimal commas. */
@EnabledOnOs(OS.LINUX)
class BareMachineTest {
  @TempDir Path folder;

  /** Shows that the machine is bare enough to break the JDK's own text. */
  static final class JdkText {
    public static void main(String[] args) {
      System.out.println(
          new Font(Font.SANS_SERIF, Font.PLAIN, 9)
              .getStringBounds("x", new FontRenderContext(null, true, true)));
    }

    private JdkText() {}
  }

  @Test
  void drawsTheSameBytesAsAMachineWithFonts() throws Exception {
    assertThat(run(JdkText.class, "-Djava.awt.headless=true")).isNotZero();
    assertThat(folder.resolve("log")).content().containsIgnoringCase("font");

    int status =
        run(Gallery.class, "-Duser.language=de", folder.toString(), "LADDER", "CORNER_AWKWARD");
    assertThat(folder.resolve("log")).isEmptyFile();
    assertThat(status).isZero();
    for (Gallery kind : List.of(Gallery.LADDER, Gallery.CORNER_AWKWARD)) {
      Figure figure = kind.draw();
      String name = kind.name().toLowerCase(Locale.ROOT);
      assertThat(folder.resolve(name + ".png")).hasBinaryContent(figure.png());
      assertThat(folder.resolve(name + ".pdf")).hasBinaryContent(figure.pdf());
      assertThat(Files.readString(folder.resolve(name + ".svg"))).isEqualTo(figure.svg());
    }
  }

  private int run(Class<?> main, String option, String... args) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    // The JDK keeps a list of fonts in the home folder.
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                option,
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(args));
    ProcessBuilder process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    process.environment().clear();
    process.environment().put("FONTCONFIG_FILE", noFonts.toString());
    process.environment().put("DISPLAY", "no display");
    return process.start().waitFor();
  }
}
