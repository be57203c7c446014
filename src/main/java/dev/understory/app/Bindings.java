package dev.understory.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The keycaps of each {@link Key}: at most two, and no keycap serves two keys. */
record Bindings(Map<Key, List<Keycap>> caps) {
  static final int SLOTS = 2;
  static final Bindings DEFAULTS = around(Map.of());

  /** These keys as they are given, and the others with those of their defaults that are left. */
  static Bindings around(Map<Key, List<Keycap>> given) {
    List<Keycap> taken = given.values().stream().flatMap(List::stream).toList();
    Map<Key, List<Keycap>> caps = new EnumMap<>(Key.class);
    for (Key key : Key.values()) {
      caps.put(
          key,
          given.getOrDefault(
              key, key.usual().stream().filter(cap -> !taken.contains(cap)).toList()));
    }
    return new Bindings(Collections.unmodifiableMap(caps));
  }

  List<Keycap> of(Key key) {
    return Objects.requireNonNull(caps.get(key));
  }

  /** What a keycap is bound to. */
  Optional<Key> owner(Keycap cap) {
    return Arrays.stream(Key.values()).filter(key -> of(key).contains(cap)).findFirst();
  }

  /**
   * A copy with a keycap in a slot. Where the keycap was in use the two change places, so the other
   * key gets what the slot held.
   */
  Bindings with(Key key, int slot, Keycap cap) {
    List<Keycap> mine = of(key);
    Optional<Keycap> before = mine.stream().skip(slot).findFirst();
    Map<Key, List<Keycap>> next = new EnumMap<>(Key.class);
    caps.forEach(
        (other, held) ->
            next.put(
                other,
                held.stream()
                    .flatMap(one -> one.equals(cap) ? before.stream() : Stream.of(one))
                    .toList()));
    List<Keycap> changed = new ArrayList<>(Objects.requireNonNull(next.get(key)));
    if (slot < changed.size()) {
      changed.set(slot, cap);
    } else {
      changed.add(cap);
    }
    next.put(key, List.copyOf(changed));
    return around(next);
  }

  /** A copy with a slot emptied. */
  Bindings without(Key key, int slot) {
    Map<Key, List<Keycap>> next = new EnumMap<>(caps);
    next.put(key, of(key).stream().filter(cap -> of(key).indexOf(cap) != slot).toList());
    return around(next);
  }
}
