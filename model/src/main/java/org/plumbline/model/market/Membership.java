package org.plumbline.model.market;

import java.util.List;
import java.util.function.IntFunction;

/**
 * A list's whole membership from a day on: ids in ascending order, with the source of each by position.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Membership(int day, List<String> ids, IntFunction<Source> sources) {}
