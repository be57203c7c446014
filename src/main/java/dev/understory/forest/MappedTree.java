package dev.understory.forest;

/**
 * One row of a stand file, in metres, with x east and y north.
 *
 * @param species empty if not given
 * @param height NaN if not given
 */
public record MappedTree(double x, double y, String species, double height) {}
