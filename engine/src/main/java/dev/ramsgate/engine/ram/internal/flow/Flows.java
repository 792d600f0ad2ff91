package dev.ramsgate.engine.ram.internal.flow;

/**
 * A network's flows. Links are numbered node by node; the other figures are by node.
 *
 * @param netInflows zero except at a tank
 * @param culprits the nodes whose lost capacity causes the shortfall
 */
@SuppressWarnings("ArrayRecordComponent") // Read at every event, and never compared.
public record Flows(double[] links, double[] inflows, double[] deliveries, double[] netInflows, int[] culprits) {}
