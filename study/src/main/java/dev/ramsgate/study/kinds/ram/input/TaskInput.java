package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;

@Doc("Planned work. It restores the modes that it covers, and reveals those that have failed unseen.")
public record TaskInput(
        @Doc("Its active time.") DistributionInput duration,
        @Embedded TriggerInput trigger,
        @Embedded WorkInput work) {}
