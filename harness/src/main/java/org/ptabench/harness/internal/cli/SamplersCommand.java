package org.ptabench.harness.internal.cli;

import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.Setting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "samplers",
    description = "Lists the samplers, with their settings and defaults.",
    footer = {"", "Example: ptabench samplers --plugin mine.jar"})
final class SamplersCommand implements Runnable {
  @Mixin Terminal terminal = new Terminal();
  @Mixin PluginOptions plugins = new PluginOptions();

  @Override
  public void run() {
    for (Sampler sampler : plugins.samplers().all()) {
      terminal.print(sampler.name());
      for (Setting setting : Setting.of(sampler)) {
        terminal.print(String.format("  %-28s %s", setting, setting.description()).stripTrailing());
      }
    }
  }
}
