/**
 * Places, the player in them, and the way from one to the next. Read {@link
 * dev.understory.app.travel.Place} first, then {@link dev.understory.app.travel.TravelState}.
 */
@NullMarked
package dev.understory.app.travel;

import org.jspecify.annotations.NullMarked;
