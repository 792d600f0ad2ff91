package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.life.GoodnessOfFit;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.List;
import org.jspecify.annotations.Nullable;

record GoodnessOutput(
        @Doc("D, the widest gap between the fit and the records.")
        TestOutput kolmogorovSmirnov,

        @Doc("W².") TestOutput cramerVonMises,
        @Doc("A², which weighs the tails most.") TestOutput andersonDarling,
        @Doc("Simulated samples behind the three p-values.") int simulations,

        @Doc("For a complete sample with enough classes.") @Nullable
        ChiSquareOutput chiSquare) {

    record TestOutput(
            @Doc("The statistic.") double statistic,
            @Doc("The value above which it rejects at 5 %.") double critical,
            @Doc("The p-value.") double p) {
        static TestOutput of(GoodnessOfFit.Test test) {
            return new TestOutput(test.statistic(), test.critical(), test.p());
        }
    }

    record ChiSquareOutput(
            @Embedded TestOutput test,

            @Doc("Classes, less one, less the fitted parameters.")
            int degreesOfFreedom,

            @Doc("The ages between the classes.") List<Double> edges,
            @Doc("Failures in each class.") List<Long> observed,
            @Doc("Those that the fit expects.") List<Double> expected) {}
}
