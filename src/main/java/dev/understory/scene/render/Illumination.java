package dev.understory.scene.render;

import com.jme3.math.Vector3f;

/**
 * A sun and an ambient light for jME's own materials, in linear light. The owner of the vectors
 * keeps them up to date.
 */
public record Illumination(Vector3f towardsSun, Vector3f sun, Vector3f ambient) {}
