package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.List;

@Doc("A shock that fails items whether they run or stand by. It appears among each one's modes.")
public record CommonCauseInput(
        @Doc("The items exposed to it.") List<String> items,
        @Doc("The time between shocks.") DistributionInput failure,

        @Doc("The chance that a shock fails any one of the items.") @Must(Must.Be.SHARE) @Default("1")
        double chance,

        @Doc("The active time to repair each item.") DistributionInput repair,
        @Embedded WorkInput work,
        Origin origin) {}
