/**
 * Refusals, warnings, findings and breaches as data. Logic reads a problem's kind, place and figures, and a {@link
 * org.plumbline.model.internal.problem.Voice} puts it into words last. It is no part of the API.
 */
package org.plumbline.model.internal.problem;
