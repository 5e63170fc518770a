package org.plumbline.data;

import java.time.LocalDate;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.formula.Run;

/**
 * A publication's levels, calculated again from what it froze. Where that differs from what was stored, the stored level stands.
 *
 * @param levels unrounded
 * @param run null if it can no longer be calculated
 * @param difference what a reader must be told; empty if the calculation gives every stored level
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Reproduction(
        NavigableMap<LocalDate, Double> levels, @Nullable Run run, String difference) {}
