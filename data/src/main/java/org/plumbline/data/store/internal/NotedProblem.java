package org.plumbline.data.store.internal;

/**
 * What an entry records of an unmet check or of a weight file's finding besides its words, so that no one need parse those.
 *
 * @param kind the name of a {@code Check} or of a {@code WeightFault}
 * @param statement what was wrong, without the advice
 */
public record NotedProblem(String index, String kind, String statement) {}
