package dev.ramsgate.study.kinds.logic;

/** A model that can be written as Open-PSA XML. */
public interface Exchangeable {
    /** Throws {@link BadInputException} if the format cannot hold it. */
    String openPsa();
}
