package dev.understory.scene;

/** How much detail is drawn. It never changes the world itself. */
public enum Quality {
  LOW,
  MEDIUM,
  HIGH
}
