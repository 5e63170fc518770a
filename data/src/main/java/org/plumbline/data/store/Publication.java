package org.plumbline.data.store;

import java.time.Instant;
import java.time.LocalDate;

/**
 * Levels frozen at one audit entry. The data, decisions and approved weights behind them are those up to that entry.
 *
 * @param number counts the publications of its index from 1
 * @param toml the whole definition, as it was
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Publication(
        int number,
        int entry,
        Instant at,
        String index,
        String publisher,
        String reason,
        String productVersion,
        String definitionVersion,
        String toml,
        int decimals,
        int importNumber,
        LocalDate from,
        LocalDate to) {}
