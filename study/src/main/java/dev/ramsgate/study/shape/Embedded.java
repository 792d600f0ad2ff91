package dev.ramsgate.study.shape;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** This component's keys stand among those of the record that holds it, not under a key of their own. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Embedded {
    /** Whether its {@link OneOf} rules are left for the holder to check. */
    boolean loosely() default false;
}
