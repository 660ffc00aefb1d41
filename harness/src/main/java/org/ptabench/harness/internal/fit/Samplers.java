package org.ptabench.harness.internal.fit;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.ptabench.harness.internal.plugins.Dynesty;
import org.ptabench.harness.internal.plugins.Emcee;
import org.ptabench.harness.internal.plugins.Plugins;
import org.ptabench.harness.internal.text.BadInputException;
import org.ptabench.harness.internal.text.Spelling;
import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.Setting;

/** The samplers that can be chosen by name. */
public final class Samplers {
  private final Map<String, Sampler> byName = new LinkedHashMap<>();

  private Samplers() {
    ServiceLoader.load(Sampler.class, Samplers.class.getClassLoader()).forEach(this::add);
    add(new Emcee());
    add(new Dynesty());
  }

  public static Samplers builtIn() {
    return new Samplers();
  }

  /** The built-in ones, and those of jars and programs. */
  public static Samplers with(List<Path> plugins) {
    Samplers samplers = new Samplers();
    for (Path file : plugins) {
      for (Sampler sampler : Plugins.in(file)) {
        String name = String.valueOf(sampler.name());
        if (!name.matches("\\w[\\w.+-]*")) {
          throw new BadInputException(
              file
                  + ": "
                  + Spelling.quote(name)
                  + " cannot name a sampler; use letters, digits, - and _");
        }
        if (samplers.byName.containsKey(name)) {
          throw new BadInputException(file + ": the name " + name + " is taken; choose another");
        }
        samplers.add(sampler);
      }
    }
    return samplers;
  }

  public Collection<Sampler> all() {
    return byName.values();
  }

  /** A sampler with its default settings, less those given as text by name. */
  public Sampler get(String name, Map<String, String> settings) {
    Sampler sampler = byName.get(name);
    if (sampler == null) {
      throw new BadInputException(
          "unknown sampler "
              + Spelling.quote(name)
              + "; choose from "
              + String.join(", ", byName.keySet()));
    }
    return configured(sampler, settings);
  }

  /** A sampler or a refinement with settings changed by name. */
  public static <T> T configured(T owner, Map<String, String> settings) {
    T result = owner;
    for (var setting : settings.entrySet()) {
      result = Setting.change(result, setting.getKey(), setting.getValue());
    }
    return result;
  }

  private void add(Sampler sampler) {
    byName.put(sampler.name(), sampler);
  }
}
