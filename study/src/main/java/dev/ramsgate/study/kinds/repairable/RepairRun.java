package dev.ramsgate.study.kinds.repairable;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.ram.Restoration;
import dev.ramsgate.engine.repairable.Fleet;
import dev.ramsgate.engine.repairable.RepairModel;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.kinds.distribution.Wear;
import dev.ramsgate.study.kinds.life.Lives;
import dev.ramsgate.study.kinds.life.RestoreTimes;
import dev.ramsgate.study.report.Digits;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The models of one fleet and the choice among them, which it also supplies to a simulation. */
final class RepairRun implements FittedModels {
    /** A model must win by this much in AIC to displace renewal, which extrapolates no trend. */
    private static final double CLEAR = 2;

    final Histories histories;
    final Map<Candidate, RepairModel> models = new EnumMap<>(Candidate.class);
    final Map<Candidate, String> rejected = new EnumMap<>(Candidate.class);
    final Candidate choice;
    final boolean stated;

    private final String name;

    RepairRun(RepairableInput input, Histories histories) {
        this.histories = histories;
        name = input.origin().name();
        Fleet fleet = histories.fleet();
        fit(Candidate.RENEWAL, fleet::renewal);
        fit(Candidate.POWER_LAW, fleet::powerLaw);
        fit(Candidate.KIJIMA_1, () -> fleet.kijima(1));
        fit(Candidate.KIJIMA_2, () -> fleet.kijima(2));
        Candidate wanted = Objects.requireNonNullElse(input.model(), Candidate.POWER_LAW);
        if (!models.containsKey(Candidate.POWER_LAW) || !models.containsKey(wanted)) {
            boolean any = models.containsKey(Candidate.POWER_LAW);
            throw new BadInputException(
                    any ? input.origin().of("model") : histories.place(),
                    any
                            ? "the " + wanted.words() + " model has no estimate: " + rejected.get(wanted)
                                    + "; choose another"
                            : "no model can be fitted: " + rejected.get(Candidate.POWER_LAW)
                                    + "; add more history, or the age at which observation ended");
        }
        stated = input.model() != null;
        choice = stated ? wanted : choose();
    }

    RepairModel chosen() {
        return of(choice);
    }

    RepairModel of(Candidate model) {
        return Objects.requireNonNull(models.get(model));
    }

    /** Virtual ages follow from every repair, so they need nearly all of each history. */
    boolean hasGaps() {
        return histories.fleet().shareWatched() < 0.95;
    }

    String reason() {
        return stated
                ? "The study asks for it."
                : hasGaps()
                        ? "The items were not watched throughout, and only the power law does not depend on the repairs that were missed."
                        : switch (choice) {
                            case RENEWAL -> "No model in which wear outlasts a repair is clearly better.";
                            case POWER_LAW ->
                                "It fits clearly better than renewal, and a partial effect of repair adds too little to pay for its parameter.";
                            default ->
                                "It fits clearly better than renewal, and better than the power law after paying for its third parameter.";
                        };
    }

    @Override
    public FittedModels group(String tag, Place place) {
        if (histories.present().keySet().stream()
                .noneMatch(known -> Text.fold(known).equals(Text.fold(tag)))) {
            throw new BadInputException(
                    place,
                    name + " has no tag \"" + tag + "\"; "
                            + Spelling.advice(tag, histories.present().keySet()));
        }
        return this;
    }

    @Override
    public FittedModels.Model model(Role role, @Nullable Family family, Place place) {
        Lives.Log log = histories.log();
        if (role == Role.REPAIR) {
            return RestoreTimes.model(
                    name, log == null ? LifeData.builder().build() : log.timesToRestore(), family, place);
        }
        if (histories.measure().time() == null || (family != null && family != Family.WEIBULL)) {
            throw new BadInputException(
                    place,
                    histories.measure().time() == null
                            ? "the ages of " + name + " are in "
                                    + histories.measure().name() + ", and a simulation needs time; convert the table"
                            : name + " fits only a Weibull life; remove \"distribution\"");
        }
        RepairModel model = chosen();
        Map<String, Wear.Standing> items = new HashMap<>();
        histories
                .present()
                .forEach((tag, item) -> items.put(Text.fold(tag), new Wear.Standing(item.end(), model.state(item))));
        int failures = histories.fleet().failures();
        return new FittedModels.Model(
                model.life(),
                Family.WEIBULL,
                Digits.counted(failures, "failure", "failures") + ", " + choice.words()
                        + (choice == Candidate.KIJIMA_1 || choice == Candidate.KIJIMA_2
                                ? " with q "
                                        + Digits.significant(model.restoration().q(), 2)
                                : ""),
                log != null && log.calendarTime(),
                model.lifeModel()::draw,
                failures < RepairWarnings.FEW_FAILURES
                        ? List.of(new Warning(
                                "few-failures",
                                "The lives from " + name + " rest on only "
                                        + Digits.counted(failures, "record", "records") + "."))
                        : List.of(),
                new Wear(
                        model.restoration().q() == 0 ? Restoration.AS_GOOD_AS_NEW : model.restoration(),
                        items,
                        of(Candidate.POWER_LAW).life()));
    }

    private void fit(Candidate model, Supplier<RepairModel> fitting) {
        try {
            models.put(model, fitting.get());
        } catch (NoEstimateException none) {
            rejected.put(model, none.reason());
        }
    }

    private Candidate choose() {
        return hasGaps()
                ? Candidate.POWER_LAW
                : models.keySet().stream()
                        .min(Comparator.comparingDouble(
                                model -> of(model).aic() - (model == Candidate.RENEWAL ? CLEAR : 0)))
                        .orElseThrow();
    }
}
