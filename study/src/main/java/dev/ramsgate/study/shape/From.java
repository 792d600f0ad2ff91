package dev.ramsgate.study.shape;

import dev.ramsgate.data.problem.Place;

/**
 * Names the analysis that supplies a {@code T}. Declaring a key of this type is all that it takes to run that analysis
 * first.
 */
public record From<T>(String analysis, Class<T> supply, Place place) {}
