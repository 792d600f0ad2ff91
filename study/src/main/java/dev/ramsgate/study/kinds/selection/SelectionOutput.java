package dev.ramsgate.study.kinds.selection;

import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.frequency.Reduction;
import dev.ramsgate.study.shape.Doc;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

record SelectionOutput(
        @Doc("The highest level of the methods: 0 for none, and 5 if one function is not enough.")
        int sil,

        @Doc("The lowest required PFD of the methods.") double requiredPfd,
        @Doc("The methods that give that level.") List<String> governing,

        @Doc("The accident's frequency without the function; null without a numeric method.")
        double accident,

        @Doc("By the keys of the study.") Map<String, MethodOutput> methods) {

    record MethodOutput(
            @Doc("What it was given, in words.") String basis,
            @Doc("The level that it asks for.") int sil,

            @Doc(
                    "What the function's PFD must not exceed; or, where a band sets it, must stay below. 1 if nothing is required.")
            double requiredPfd,

            @Doc("The tolerable frequency; null for the matrix and the graph.")
            double tolerable,

            @Doc("The accident's frequency over that.") double rrf,

            @Doc("Whether that is exactly the top of a band.")
            boolean onEdge,

            @Doc("Whether it used a default table, which is not checked against a standard.")
            boolean uncheckedTable) {

        /** Whether only the top of its band sets the PFD, so that a function must beat it and not just equal it. */
        boolean isBand() {
            return sil > 0 && Sil.isWithin(Sil.pfdLimit(sil), requiredPfd);
        }

        String pfdWords() {
            return requiredPfd >= 1
                    ? "any"
                    : isBand() ? "below " + Reduction.shown(requiredPfd) : Reduction.shown(requiredPfd) + " or less";
        }
    }

    /** The method that asks the most. */
    MethodOutput strictest() {
        return methods.values().stream()
                .min(Comparator.comparingInt((MethodOutput method) -> -method.sil())
                        .thenComparingDouble(MethodOutput::requiredPfd))
                .orElseThrow();
    }
}
