package dev.ramsgate.engine.logic;

public interface EventModel {
    double probability(double time);

    double frequency(double time);
}
