package dev.understory.app.ui;

import java.util.Collection;
import java.util.List;

/**
 * One page of a long list.
 *
 * <p>Lemur itself has no list. The {@code ListBox} of lemur-proto has one column of rows that are
 * all as high as each other and are selected as a whole. Our lists have two columns, or wrapped
 * text beside a button, or sliders in their rows.
 *
 * @param index counts from 0
 * @param count how many pages there are; an empty list has one
 */
public record Page<T>(List<T> items, int index, int count) {
  /** The page that is reached by so many turns from the first, either way round. */
  public static <T> Page<T> of(Collection<T> all, int size, int turns) {
    int count = Math.max(1, (all.size() + size - 1) / size);
    int index = Math.floorMod(turns, count);
    return new Page<>(all.stream().skip((long) index * size).limit(size).toList(), index, count);
  }

  /** Where it is, such as "2 of 5". */
  public String caption() {
    return (index + 1) + " of " + count;
  }
}
