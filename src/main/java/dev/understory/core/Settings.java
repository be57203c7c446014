package dev.understory.core;

import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Immutable values for parameters. A parameter that is not set has its default. */
public final class Settings {
  /** Nothing set. */
  public static final Settings DEFAULTS = new Settings(new TreeMap<>());

  // Kept as text by name, so that generators which share a key, such as width, share its value.
  private final SortedMap<String, String> texts;

  private Settings(SortedMap<String, String> texts) {
    this.texts = texts;
  }

  /** The value of {@code param}. It is parsed on each call: read it outside hot loops. */
  public <T> T get(Param<T> param) {
    String text = texts.get(param.name());
    return text == null ? param.fallback() : param.parse(text);
  }

  /** The value of {@code param} as a user writes it. */
  public String text(Param<?> param) {
    return texts.getOrDefault(param.name(), param.fallbackText());
  }

  /**
   * A copy with one value changed.
   *
   * @throws BadInputException if the value is out of range
   */
  public <T> Settings with(Param<T> param, T value) {
    return withText(param, param.format(value));
  }

  /**
   * A copy with one value changed, given as a user writes it.
   *
   * @throws BadInputException if the text is not a legal value
   */
  public <T> Settings withText(Param<T> param, String text) {
    SortedMap<String, String> copy = new TreeMap<>(texts);
    copy.put(param.name(), param.format(param.parse(text)));
    return new Settings(copy);
  }

  /** A copy that has the values of {@code defaults} for whatever it does not set itself. */
  public Settings over(Settings defaults) {
    SortedMap<String, String> copy = new TreeMap<>(defaults.texts);
    copy.putAll(texts);
    return new Settings(copy);
  }

  /** A copy that holds nothing but the values of {@code params}. */
  public Settings only(Collection<Param<?>> params) {
    SortedMap<String, String> copy = new TreeMap<>(texts);
    copy.keySet().retainAll(params.stream().map(Param::name).toList());
    return new Settings(copy);
  }

  /** Refuses two values of a section that bound a range, if they are the wrong way round. */
  public void checkOrder(String section, Param.Real low, Param.Real high) {
    if (get(low) > get(high)) {
      throw new BadInputException(
          Words.format(
              "%s.%s = %s is above %s.%s = %s; lower the one or raise the other",
              section, low.name(), text(low), section, high.name(), text(high)));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && texts.equals(that.texts);
  }

  @Override
  public int hashCode() {
    return texts.hashCode();
  }

  @Override
  public String toString() {
    return texts.toString();
  }
}
