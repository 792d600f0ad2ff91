package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import org.jspecify.annotations.Nullable;

@Doc("One way in which an item fails. It takes what it leaves out from its item, except the first three keys.")
public record ModeInput(
        @Doc("The running time to failure.") @Nullable DistributionInput failure,

        @Doc("The chance that it fails each time that a standby block calls it to duty.") @Must(Must.Be.SHARE) @Nullable
        Double failsToStart,

        @Doc("Its life while it stands idle. By default it does not age then.") @Nullable
        DistributionInput dormant,

        @Doc("The active time to repair.") @Nullable DistributionInput repair,

        @Doc("The share of the item's capacity that the failure takes. By default all.") @Must(Must.Be.SHARE) @Nullable
        Double loss,

        @Doc("The same during the active repair, if that differs.") @Must(Must.Be.SHARE) @Nullable
        Double lossInRepair,

        @Doc("A partial loss becomes total if it is still unrepaired after this time.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Nullable
        Time escalatesAfter,

        @Doc("Nobody knows of the failure until a test, a task or a call to duty reveals it.") @Nullable
        Boolean hidden,

        @Doc("Downtime, such as decoking, that is not counted as a failure.") @Nullable
        Boolean processStop,

        @Doc("For how long before the failure an inspection can see it coming.") @Must(Must.Be.POSITIVE) @Nullable
        Time pfInterval,

        @Doc(
                "The active time of the repair that an inspection then orders, which has no logistic delay. By default `repair`.")
        @Nullable
        DistributionInput plannedRepair,

        @Doc("What that repair costs. By default `cost`.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
        Double plannedCost,

        @Embedded WorkInput work,
        Origin origin) {

    /** With the item's values wherever this has none. */
    ModeInput within(ModeInput item) {
        return new ModeInput(
                failure,
                failsToStart,
                dormant,
                either(repair, item.repair),
                either(loss, item.loss),
                either(lossInRepair, item.lossInRepair),
                either(escalatesAfter, item.escalatesAfter),
                either(hidden, item.hidden),
                either(processStop, item.processStop),
                failure == null ? null : either(pfInterval, item.pfInterval),
                either(plannedRepair, item.plannedRepair),
                either(plannedCost, item.plannedCost),
                work.orElse(item.work),
                origin);
    }

    /** The failure to start that is written beside a life, as a mode of its own. */
    ModeInput startAlone() {
        return new ModeInput(
                null, failsToStart, null, repair, null, null, null, null, null, null, null, null, work, origin);
    }

    private static <T> @Nullable T either(@Nullable T own, @Nullable T inherited) {
        return own != null ? own : inherited;
    }
}
