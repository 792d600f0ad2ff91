package dev.ramsgate.engine.bayes;

/** The probabilities of all nodes' states, given some evidence. */
public final class Beliefs {
    private final double[][] marginals;
    private final double logEvidence;

    Beliefs(double[][] marginals, double logEvidence) {
        this.marginals = marginals;
        this.logEvidence = logEvidence;
    }

    public double probability(NodeState event) {
        return marginals[event.node()][event.state()];
    }

    /** The natural logarithm of the probability that the evidence had beforehand. */
    public double logEvidence() {
        return logEvidence;
    }
}
