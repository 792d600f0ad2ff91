package dev.ramsgate.study.kinds.risk;

import dev.ramsgate.study.shape.Doc;

/** A position on the matrix, as results give it. */
public record Rating(
        @Doc("The severity class.") String severity,
        @Doc("The frequency class.") String frequency,
        @Doc("The risk class that the matrix gives them.") String risk,
        @Doc("Whether that class is intolerable.") boolean intolerable) {}
