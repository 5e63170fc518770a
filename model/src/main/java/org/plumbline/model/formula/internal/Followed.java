package org.plumbline.model.formula.internal;

/**
 * An instrument or an index that a formula is exposed to as a whole.
 *
 * @param valuesBefore how many of its closes the first day needs before its own
 * @param needsCurrency whether it must be in an instruments file
 * @param standby whether it is used only once a decision calls for it
 */
public record Followed(String id, int valuesBefore, boolean needsCurrency, boolean standby) {}
