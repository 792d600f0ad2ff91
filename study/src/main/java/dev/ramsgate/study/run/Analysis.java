package dev.ramsgate.study.run;

/** One analysis of a study, ready to run. */
public record Analysis(String name, AnalysisInput heading, Job<?> job) {}
