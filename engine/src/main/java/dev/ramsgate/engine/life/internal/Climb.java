package dev.ramsgate.engine.life.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Newton's method on a log-likelihood of a few unitless parameters, with derivatives by differences. The differences are
 * taken along axes that are rescaled to one standard error at each step, so they suit any size of sample.
 */
final class Climb {
    private static final int MOST_STEPS = 120;
    /** Of an axis. */
    private static final double DIFFERENCE = 0.02;
    /** Differences stay local even where the standard error is wide. */
    private static final double LONGEST_AXIS = 0.5;

    private static final double LONGEST_STEP = 3;
    /** In standard errors. */
    private static final double SETTLED = 1e-5;
    /** On a slope that levels off towards a boundary, the standard error passes this before the steps settle. */
    private static final double WIDEST_ERROR = 100;

    private final ToDoubleFunction<double[]> function;
    private double[] point;
    private double value;
    private double[][] axes;

    Climb(ToDoubleFunction<double[]> function, double[] start, double[][] axes) {
        this.function = function;
        this.point = start;
        this.value = function.applyAsDouble(start);
        this.axes = Arrays.stream(axes).map(Climb::shortened).toArray(double[][]::new);
    }

    /** Empty unless it ends where the gradient vanishes and the curvature is negative in every direction. */
    Optional<Peak> run() {
        int size = point.length;
        int idle = 0;
        for (int count = 0; count < MOST_STEPS && idle < 6 && Double.isFinite(value); count++) {
            double[] gradient = new double[size];
            double[][] information = new double[size][size];
            if (!differentiate(gradient, information)) {
                axes = Arrays.stream(axes).map(axis -> Vectors.times(axis, 0.1)).toArray(double[][]::new);
                idle++;
                continue;
            }
            Eigen curvature = new Eigen(information);
            double[][] errors = new double[size][];
            double[] step = new double[size];
            double decrement = 0;
            boolean peaked = true;
            for (int i = 0; i < size; i++) {
                double scale = 1 / Math.sqrt(Math.max(Math.abs(curvature.values[i]), 1e-9));
                errors[i] = Vectors.times(Vectors.combination(axes, curvature.vectors[i]), scale);
                double slope = Vectors.dot(gradient, curvature.vectors[i]) * scale;
                step = Vectors.plus(step, slope, errors[i]);
                decrement = Math.hypot(decrement, slope);
                peaked &= curvature.values[i] > 1e-9 && Vectors.length(errors[i]) < WIDEST_ERROR;
            }
            boolean wellScaled = Arrays.stream(curvature.values).allMatch(bend -> bend < 4);
            if (decrement < SETTLED + 1e-11 * Math.abs(value) && wellScaled) {
                double[] top = Vectors.plus(point, 1, step);
                return peaked ? Optional.of(new Peak(function, top, errors)) : Optional.empty();
            }
            idle = search(step) > 1e-9 + 1e-14 * Math.abs(value) ? 0 : idle + 1;
            axes = Arrays.stream(errors).map(Climb::shortened).toArray(double[][]::new);
        }
        return Optional.empty();
    }

    /** Five-point differences along each axis, and a cross of four for each pair. False where the function is not finite. */
    private boolean differentiate(double[] gradient, double[][] information) {
        double h = DIFFERENCE;
        double sum = 0;
        for (int i = 0; i < point.length; i++) {
            double[] near = {along(point, h, i), along(point, -h, i)};
            double[] far = {along(point, 2 * h, i), along(point, -2 * h, i)};
            gradient[i] = (8 * (near[0] - near[1]) - (far[0] - far[1])) / (12 * h);
            information[i][i] = -(16 * (near[0] + near[1]) - (far[0] + far[1])) / (12 * h * h);
            sum += gradient[i] + information[i][i];
            double[] ahead = Vectors.plus(point, h, axes[i]);
            double[] behind = Vectors.plus(point, -h, axes[i]);
            for (int j = 0; j < i; j++) {
                information[i][j] =
                        -(along(ahead, h, j) - along(ahead, -h, j) - along(behind, h, j) + along(behind, -h, j))
                                / (4 * h * h);
                information[j][i] = information[i][j];
                sum += information[i][j];
            }
        }
        return Double.isFinite(sum);
    }

    private double along(double[] from, double distance, int axis) {
        return function.applyAsDouble(Vectors.plus(from, distance, axes[axis])) - value;
    }

    /** Halves the step until it loses nothing, and returns the gain. */
    private double search(double[] step) {
        double share = Math.min(1, LONGEST_STEP / Vectors.length(step));
        for (int halving = 0; halving < 30; halving++, share /= 2) {
            double[] next = Vectors.plus(point, share, step);
            double gain = function.applyAsDouble(next) - value;
            if (Double.isFinite(gain) && gain >= -1e-14 * Math.abs(value)) {
                point = next;
                value = function.applyAsDouble(next);
                return gain;
            }
        }
        return 0;
    }

    private static double[] shortened(double[] axis) {
        return Vectors.times(axis, Math.min(1, LONGEST_AXIS / Vectors.length(axis)));
    }
}
