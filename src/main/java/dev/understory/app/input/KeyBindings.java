package dev.understory.app.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of each {@link InputAction}: at most two, and no key serves two actions. */
public record KeyBindings(Map<InputAction, List<PhysicalKey>> keys) {
  public static final int SLOTS = 2;
  public static final KeyBindings DEFAULTS = withDefaults(Map.of());

  /** These actions as they are given, and the others with those of their defaults that are left. */
  public static KeyBindings withDefaults(Map<InputAction, List<PhysicalKey>> given) {
    List<PhysicalKey> taken = given.values().stream().flatMap(List::stream).toList();
    Map<InputAction, List<PhysicalKey>> keys = new EnumMap<>(InputAction.class);
    for (InputAction action : InputAction.values()) {
      keys.put(
          action,
          given.getOrDefault(
              action, action.defaultKeys().stream().filter(key -> !taken.contains(key)).toList()));
    }
    return new KeyBindings(Collections.unmodifiableMap(keys));
  }

  public List<PhysicalKey> of(InputAction action) {
    return Objects.requireNonNull(keys.get(action));
  }

  /** What a key is bound to. */
  public Optional<InputAction> owner(PhysicalKey key) {
    return Arrays.stream(InputAction.values())
        .filter(action -> of(action).contains(key))
        .findFirst();
  }

  /**
   * A copy with a key in a slot. Where the key was in use the two change places, so the other
   * action gets what the slot held.
   */
  public KeyBindings with(InputAction action, int slot, PhysicalKey key) {
    List<PhysicalKey> mine = of(action);
    Optional<PhysicalKey> before = mine.stream().skip(slot).findFirst();
    Map<InputAction, List<PhysicalKey>> next = new EnumMap<>(InputAction.class);
    keys.forEach(
        (other, held) ->
            next.put(
                other,
                held.stream()
                    .flatMap(one -> one.equals(key) ? before.stream() : Stream.of(one))
                    .toList()));
    List<PhysicalKey> changed = new ArrayList<>(Objects.requireNonNull(next.get(action)));
    if (slot < changed.size()) {
      changed.set(slot, key);
    } else {
      changed.add(key);
    }
    next.put(action, List.copyOf(changed));
    return withDefaults(next);
  }

  /** A copy with a slot emptied. */
  public KeyBindings without(InputAction action, int slot) {
    Map<InputAction, List<PhysicalKey>> next = new EnumMap<>(keys);
    next.put(action, of(action).stream().filter(key -> of(action).indexOf(key) != slot).toList());
    return withDefaults(next);
  }
}
