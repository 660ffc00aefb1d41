package org.ptabench.samplers;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * One component of a sampler's record, as a command line or a file sees it. Numbers ({@code int},
 * {@code long}, {@code double}), booleans, strings and enums can be set from text.
 *
 * @param name the component's name in snake case, such as {@code live_points}
 * @param value its present value, boxed
 * @param description its {@link Description}, or an empty string
 */
public record Setting(String name, Object value, String description) {
  /** The settings of a sampler or a refinement, in order; none unless it is a record. */
  public static List<Setting> of(Object owner) {
    return Arrays.stream(components(owner)).map(component -> read(owner, component)).toList();
  }

  /**
   * A copy of {@code owner} with one setting changed.
   *
   * @throws IllegalArgumentException if there is no such setting, or the text does not suit it
   */
  public static <T> T change(T owner, String name, String text) {
    List<Setting> settings = of(owner);
    List<String> names = settings.stream().map(Setting::name).toList();
    int index = names.indexOf(name.replace('-', '_'));
    if (index < 0) {
      String choices = names.isEmpty() ? "there are none" : "try " + String.join(", ", names);
      throw new IllegalArgumentException("unknown setting '" + name + "'; " + choices);
    }
    Class<?>[] types =
        Arrays.stream(components(owner)).map(RecordComponent::getType).toArray(Class<?>[]::new);
    Object[] values = settings.stream().map(Setting::value).toArray();
    values[index] = parse(name, types[index], text.strip());
    try {
      @SuppressWarnings("unchecked") // The copy has the class of the original.
      T copy = (T) owner.getClass().getConstructor(types).newInstance(values);
      return copy;
    } catch (InvocationTargetException e) {
      Throwable refusal = Objects.requireNonNullElse(e.getCause(), e);
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    } catch (ReflectiveOperationException e) {
      throw notPublic(owner, e);
    }
  }

  @Override
  public String toString() {
    return name + "=" + value;
  }

  private static RecordComponent[] components(Object owner) {
    return owner instanceof Record
        ? owner.getClass().getRecordComponents()
        : new RecordComponent[0];
  }

  private static Setting read(Object owner, RecordComponent component) {
    String name = component.getName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_");
    Description description = component.getAnnotation(Description.class);
    try {
      return new Setting(
          name.toLowerCase(Locale.ROOT),
          component.getAccessor().invoke(owner),
          description == null ? "" : description.value());
    } catch (ReflectiveOperationException e) {
      throw notPublic(owner, e);
    }
  }

  private static Object parse(String name, Class<?> type, String text) {
    if (type == String.class) {
      return text;
    } else if (type == boolean.class) {
      return choose(name, text, true, false);
    } else if (type.isEnum()) {
      return choose(name, text, (Object[]) type.getEnumConstants());
    }
    try {
      if (type == int.class) {
        return new BigDecimal(text).intValueExact();
      } else if (type == long.class) {
        return new BigDecimal(text).longValueExact();
      } else if (type == double.class) {
        return new BigDecimal(text).doubleValue();
      }
    } catch (NumberFormatException | ArithmeticException e) {
      String kind = type == double.class ? "a number" : "a whole number that fits in " + type;
      throw new IllegalArgumentException(name + " must be " + kind + ", not '" + text + "'", e);
    }
    throw new IllegalArgumentException(
        name + " is a " + type.getSimpleName() + ", which cannot be set from text");
  }

  private static Object choose(String name, String text, Object... choices) {
    for (Object choice : choices) {
      if (choice.toString().equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw new IllegalArgumentException(
        name + " must be one of " + Arrays.toString(choices) + ", not '" + text + "'");
  }

  private static IllegalArgumentException notPublic(Object owner, Exception cause) {
    return new IllegalArgumentException(
        owner.getClass().getName() + " must be a public record for its settings to be used", cause);
  }
}
