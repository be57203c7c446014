package dev.understory.app.compare.pair;

import dev.understory.level.World;

/** One of two worlds that are walked side by side: its outdoors, or its cave. */
public record Side(String label, World world, boolean underground) {}
