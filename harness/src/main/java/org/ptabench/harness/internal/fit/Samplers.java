package org.ptabench.harness.internal.fit;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ServiceLoader;
import org.ptabench.harness.internal.text.BadInputException;
import org.ptabench.harness.internal.text.Spelling;
import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.Setting;

/** The samplers that can be chosen by name. */
public final class Samplers {
  private final Map<String, Sampler> byName = new LinkedHashMap<>();

  private Samplers(ClassLoader loader) {
    ServiceLoader.load(Sampler.class, loader)
        .forEach(sampler -> byName.put(sampler.name(), sampler));
  }

  public static Samplers builtIn() {
    return new Samplers(Samplers.class.getClassLoader());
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
}
