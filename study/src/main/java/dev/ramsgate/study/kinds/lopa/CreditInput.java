package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;

@Doc("The lowest PFD that each type of layer may claim, and other limits on credit.")
record CreditInput(
        @Doc("A loop of the basic control system.") @Must(Must.Be.POSITIVE_SHARE) @Default("0.1")
        double control,

        @Doc("An alarm with an operator's action.") @Must(Must.Be.POSITIVE_SHARE) @Default("0.1")
        double alarm,

        @Doc("A safety function that does not come `from` its verification.")
        @Must(Must.Be.POSITIVE_SHARE)
        @Default("1e-4")
        double sif,

        @Doc("A relief valve or a rupture disc.") @Must(Must.Be.POSITIVE_SHARE) @Default("0.01")
        double relief,

        @Doc("A dike, a blast wall or the like.") @Must(Must.Be.POSITIVE_SHARE) @Default("0.01")
        double passive,

        @Doc("An active system that limits the harm, such as a deluge.") @Must(Must.Be.POSITIVE_SHARE) @Default("0.1")
        double mitigation,

        @Doc("The emergency response of the plant or the community.") @Must(Must.Be.POSITIVE_SHARE) @Default("1")
        double response,

        @Doc("Any other.") @Must(Must.Be.POSITIVE_SHARE) @Default("0.01")
        double other,

        @Doc("How many times the control system may count in one scenario, as a layer or as the initiator.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("1")
        int controlCredits,

        @Doc("Likewise the operator.") @Must(Must.Be.NOT_NEGATIVE) @Default("1")
        int operatorCredits,

        @Doc("The lowest frequency of an initiator of type `control`.") @Must(Must.Be.NOT_NEGATIVE) @Default("1e-5 /h")
        Rate controlFailures,

        @Doc("The lowest product of the modifiers and enabling conditions that passes without a warning.")
        @Must(Must.Be.POSITIVE_SHARE)
        @Default("0.01")
        double modifiers) {

    double best(LayerType type) {
        return switch (type) {
            case CONTROL -> control;
            case ALARM -> alarm;
            case SIF -> sif;
            case RELIEF -> relief;
            case PASSIVE -> passive;
            case MITIGATION -> mitigation;
            case RESPONSE -> response;
            case OTHER -> other;
        };
    }

    int most(LayerType type) {
        return type == LayerType.CONTROL
                ? controlCredits
                : type == LayerType.ALARM ? operatorCredits : Integer.MAX_VALUE;
    }
}
