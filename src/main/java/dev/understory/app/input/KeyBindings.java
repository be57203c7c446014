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

/** The keycaps of each {@link InputAction}: at most two, and no keycap serves two keys. */
public record KeyBindings(Map<InputAction, List<PhysicalKey>> caps) {
  public static final int SLOTS = 2;
  public static final KeyBindings DEFAULTS = around(Map.of());

  /** These keys as they are given, and the others with those of their defaults that are left. */
  public static KeyBindings around(Map<InputAction, List<PhysicalKey>> given) {
    List<PhysicalKey> taken = given.values().stream().flatMap(List::stream).toList();
    Map<InputAction, List<PhysicalKey>> caps = new EnumMap<>(InputAction.class);
    for (InputAction key : InputAction.values()) {
      caps.put(
          key,
          given.getOrDefault(
              key, key.usual().stream().filter(cap -> !taken.contains(cap)).toList()));
    }
    return new KeyBindings(Collections.unmodifiableMap(caps));
  }

  public List<PhysicalKey> of(InputAction key) {
    return Objects.requireNonNull(caps.get(key));
  }

  /** What a keycap is bound to. */
  public Optional<InputAction> owner(PhysicalKey cap) {
    return Arrays.stream(InputAction.values()).filter(key -> of(key).contains(cap)).findFirst();
  }

  /**
   * A copy with a keycap in a slot. Where the keycap was in use the two change places, so the other
   * key gets what the slot held.
   */
  public KeyBindings with(InputAction key, int slot, PhysicalKey cap) {
    List<PhysicalKey> mine = of(key);
    Optional<PhysicalKey> before = mine.stream().skip(slot).findFirst();
    Map<InputAction, List<PhysicalKey>> next = new EnumMap<>(InputAction.class);
    caps.forEach(
        (other, held) ->
            next.put(
                other,
                held.stream()
                    .flatMap(one -> one.equals(cap) ? before.stream() : Stream.of(one))
                    .toList()));
    List<PhysicalKey> changed = new ArrayList<>(Objects.requireNonNull(next.get(key)));
    if (slot < changed.size()) {
      changed.set(slot, cap);
    } else {
      changed.add(cap);
    }
    next.put(key, List.copyOf(changed));
    return around(next);
  }

  /** A copy with a slot emptied. */
  public KeyBindings without(InputAction key, int slot) {
    Map<InputAction, List<PhysicalKey>> next = new EnumMap<>(caps);
    next.put(key, of(key).stream().filter(cap -> of(key).indexOf(cap) != slot).toList());
    return around(next);
  }
}
