package org.plumbline.data.internal.starting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.Importer;
import org.plumbline.data.Lab;
import org.plumbline.data.internal.importing.Registration;
import org.plumbline.model.Progress;
import org.plumbline.model.market.Unit;

/** What is proposed for an id that is no instrument yet, and how it becomes one. */
class NewInstrumentTest extends Lab {
    @ParameterizedTest
    @CsvSource({
        "VOD.L,GBp,XLON",
        "VOD LN Equity,GBp,XLON",
        "SAP.DE,EUR,XETR",
        "7203.T,JPY,XTKS",
        "MSFT.O,USD,XNAS",
        "NESN SW,CHF,XSWX",
        "NPN.JO,ZAc,XJSE",
        "IBM US Equity,USD,''",
        "IBM,'',''",
        "BRK.B,'',''",
        "SPX Index,'',''",
        "US4592001014,'',''"
    })
    void aTickerSaysWhereItTradesOrNothingIsProposed(String id, String unit, String exchange) {
        load(closes(id, "2024-01-08", 10));
        NewInstrument found = NewInstrument.in(workspace.state().data()).get(0);
        assertThat(found.unit().map(Unit::code).orElse("")).isEqualTo(unit);
        assertThat(found.exchange()).isEqualTo(exchange);
    }

    @Test
    void theFilesCurrencyComesBeforeTheTickersAndPoundsInLondonAreDoubted() {
        load("date,id,close,currency\n2024-01-08,ETF.L,70,USD\n2024-01-08,VOD.L,70,GBP\n2024-01-08,X.L,70,GBX\n");
        List<NewInstrument> found = NewInstrument.in(workspace.state().data());
        assertThat(found).extracting(one -> one.unit().orElseThrow().code()).containsExactly("USD", "GBP", "GBX");
        assertThat(found).extracting(NewInstrument::mayBeInMinorUnit).containsExactly(false, true, false);
        assertThatThrownBy(() -> register("ETF.L", "GBp")).hasMessageContaining("USD");
    }

    @Test
    void registeringIsAnImportThatCanBeUndone() {
        assertThat(load(closes("A", "2024-01-08", 10), "date,list,id\n2024-01-08,L,B\n")
                        .notes())
                .anyMatch(note ->
                        note.contains("no instruments file has A, B yet") && note.contains("correct instruments"));
        int number = register("A", "GBp");
        assertThat(NewInstrument.ids(workspace.state().data())).containsExactly("B");
        assertThat(workspace.auditTrail())
                .anyMatch(entry -> entry.toString().contains("instruments registered by Ann"));
        assertThatThrownBy(() -> register("A", "USD")).hasMessageContaining("an instrument for A already");
        assertThatThrownBy(() -> register("B", "gbp")).hasMessageContaining("Pounds are GBP");
        assertThatThrownBy(() -> register("B", "")).hasMessageContaining("no currency is chosen for B");

        Importer importer = workspace.importer("Ann");
        importer.store(importer.undo(number, Progress.NONE), "Wrong unit", Progress.NONE);
        assertThat(NewInstrument.ids(workspace.state().data())).containsExactly("A", "B");
        importer.store(importer.undo(1, Progress.NONE), "Wrong file", Progress.NONE);
        assertThat(NewInstrument.ids(workspace.state().data())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "VOD.L.csv,VOD.L",
        "IBM.csv,IBM",
        "ibm.csv,IBM",
        "IBM (2).csv,IBM",
        "daily_adjusted_IBM.csv.gz,IBM",
        "aapl.us.txt,AAPL.US",
        "0700.HK.csv,0700.HK",
        "BRK-B.csv,BRK-B",
        "VOD LN Equity.xlsx,VOD LN Equity",
        "IBM_USD_2024-01-08.csv,IBM",
        "prices.csv,''",
        "Rio Tinto PLC Stock Price History.csv,''",
        "IBM Historical Data.csv,IBM",
        "data.csv,''",
        "2024-01-08.csv,''",
        "IBM_MSFT.csv,''"
    })
    void aFilesNameSuggestsAnIdOnlyIfItHoldsOneTicker(String file, String id) {
        assertThat(SeriesNames.of(file).orElse("")).isEqualTo(id);
    }

    private int register(String id, String currency) {
        Importer importer = workspace.importer("Ann");
        return importer.store(importer.registering(List.of(new Registration(id, currency, "", ""))), "", Progress.NONE)
                .orElseThrow();
    }
}
