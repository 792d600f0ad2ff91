package dev.ramsgate.engine.bayes;

/** The event that a node is in one of its states, which are numbered from 0. */
public record NodeState(int node, int state) {}
