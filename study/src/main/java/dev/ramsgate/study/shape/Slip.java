package dev.ramsgate.study.shape;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Keys that users reach for from the trade or from another kind, with what to write instead. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(Slip.Several.class)
public @interface Slip {
    /** A pattern, in any letter case. A key that the record does have slips only when it is given a list. */
    String keys();

    /** The end of the message. */
    String advice();

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Several {
        Slip[] value();
    }
}
