package dev.understory.app.travel;

import com.jme3.asset.AssetManager;
import dev.understory.core.Work;
import dev.understory.scene.Quality;

/** What a place is built with, on a background thread. */
public record LoadContext(AssetManager assets, Quality quality, Work work) {}
