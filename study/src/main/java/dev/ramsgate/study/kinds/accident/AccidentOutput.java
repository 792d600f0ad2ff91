package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The results that event trees and bow ties have in common. */
public record AccidentOutput(
        @Doc("`frequency`, in the study's unit of time, or `probability`: what the values are.")
        String measure,

        @Doc("`exact`, `simulation` if a dynamic gate is simulated, or `qualitative` if some event has no number.")
        String method,

        @Doc("The age at which the results are given.") double missionTime,
        @Doc("The barriers that were taken as failed.") List<String> outOfService,

        @Doc("For each measure of loss, the sum over the outcomes of value times loss.")
        Map<String, Double> risk,

        @Doc("The same with each outcome's average over the mission.")
        Map<String, Double> averageRisk,

        @Doc("The position on the risk matrix of each outcome that has a severity.")
        Map<String, PositionOutput> matrix,

        @Doc("What each barrier is worth.") Map<String, BarrierOutput> barriers) {

    public record BarrierOutput(
            @Doc("That it fails on a demand at the mission time.")
            double probability,

            @Doc("To the top event, or the initiator. Null without numbers.") @Nullable
            Worth top,

            @Doc("To each outcome or consequence that it changes.")
            Map<String, Worth> outcomes,

            @Doc("To each measure of risk.") Map<String, Worth> risk) {}

    public record Worth(
            @Doc("The value with the barrier failed.") double failed,
            @Doc("The value if it never failed.") double perfect,

            @Doc("The risk achievement worth: the first over the present value.")
            double raw,

            @Doc(
                    "The share of the present value that would go if it never failed. Negative for an outcome that its working leads to.")
            double fussellVesely) {

        static Worth of(double now, double failed, double perfect) {
            return new Worth(failed, perfect, failed / now, now > 0 ? 1 - perfect / now : Double.NaN);
        }

        /** By more than rounding. */
        boolean matters() {
            return Math.abs(failed - perfect) > 1e-12 * Math.max(failed, perfect);
        }
    }
}
