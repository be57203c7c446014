package dev.understory.cave;

/**
 * Something that stands on a floor cell and has to be walked around. It reaches no further than
 * {@link #REACH} from the cell's centre.
 *
 * @param size from 0 for the smallest of its kind to 1 for the largest
 */
public record Formation(Cell cell, Kind kind, float size) {
  /** In metres. It leaves the lanes through the neighbouring cells free. */
  public static final float REACH = 2.2f;

  /** What can stand in a cave. */
  public enum Kind {
    /** Dripstone from floor to roof. */
    COLUMN,
    /** Dripstone that rises from the floor. */
    STALAGMITE,
    /** A cluster of glowing crystal, which lights the cave. */
    GLOW
  }
}
