package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up rates in the forms of the central banks. Units are used or refused, and a pair's direction is never guessed. */
class RateTablesTest extends ReadingLab {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            SERIES / id,label,description / FXUSDCAD,USD/CAD,US dollar / FXEURCAD,EUR/CAD,Euro / OBSERVATIONS / date,FXEURCAD,FXUSDCAD / 2024-03-04,1.5,1.25 # `` # EUR,CAD,1.5 / USD,CAD,1.25
            F11.1 / Title,A$1=USD,Trade-weighted Index May 1970 = 100,A$1=SDR / Units,USD,Index,SDR / Publication date,05-Mar-2024,05-Mar-2024,05-Mar-2024 / Series ID,FXRUSD,FXRTWI,FXRSDR / 04-Mar-2024,0.65,61.4,0.5 # `` # AUD,USD,0.65 / AUD,XDR,0.5
            BASE_CUR;Base Currency;QUOTE_CUR;Quote Currency;UNIT_MULT;Unit Multiplier;TIME_PERIOD;OBS_VALUE / SEK;Swedish krona;NOK;Norwegian krone;2;Hundreds;2024-03-04;101.5 # `` # SEK,NOK,1.015
            KEY,CURRENCY,CURRENCY_DENOM,TIME_PERIOD,OBS_VALUE,UNIT,UNIT_MULT / EXR.D.USD.EUR.SP00.A,USD,EUR,2024-03-04,1.1,USD,0 # `` # EUR,USD,1.1
            Datum;Grupp;Serie;Värde / 2024-03-04;Valutor mot svenska kronor;1 EUR;11,25 / 2024-03-04;Valutor mot svenska kronor;100 JPY;6,9 # `` # EUR,SEK,11.25 / JPY,SEK,0.069
            CubeId;devkud / PublishingDate;2024-03-05 14:30 / Date;D0;Value / 2024-03-04;EUR1;0.96 / 2024-03-04;JPY100;0.59 # `` # EUR,CHF,0.96 / JPY,CHF,0.0059
            Datum|1 AUD|100 JPY / 04.03.2024|15,2|15,5 / Datum|1 AUD|1 BGN|100 JPY / 05.03.2024|15,3|12,9|15,6 # `` # AUD,CZK,15.2 / JPY,CZK,0.155 / 2024-03-05,AUD,CZK,15.3 / 2024-03-05,BGN,CZK,12.9 / 2024-03-05,JPY,CZK,0.156
            `04.03.2024 #45 / země|měna|množství|kód|kurz / Japonsko|jen|100|JPY|15,530 / USA|dolar|1|USD|23,370` # `` # JPY,CZK,0.1553 / USD,CZK,23.37
            ,BBEX3.D.USD.EUR.BB.AC.000,BBEX3.D.USD.EUR.BB.AC.000_FLAGS / ,Reference rate: EUR 1 = USD ..., / unit,USD, / unit multiplier,one, / last update,2024-03-04 15:56:50, / 2024-03-03,.,No value available / 2024-03-04,1.1, / ,Comment: provisional, # `` # EUR,USD,1.1
            Series Description,Euro,Yen / Unit:,Currency,Currency / Multiplier:,1,1 / Currency:,EUR,JPY / Time Period,RXI$US_N.B.EU,RXI_N.B.JA / 2024-03-04,1.1,150 / 2024-03-05,ND,ND # `` # EUR,USD,1.1 / USD,JPY,150
            Unit:,Currency:_Per_EUR,Currency:_Per_USD / Currency:,USD,JPY / Time Period,RXI$US_N.B.EU,RXI_N.B.JA / 2024-03-04,1.1,150 # kind fx # EUR,USD,1.1 / USD,JPY,150
            data;1USD;10000IDR;nr tabeli; / ;dolar;rupia; / 20240304;3,98;2,5;45; / kod ISO;USD;IDR; / liczba jednostek;1;10000; # `` # IDR,PLN,0.00025 / USD,PLN,3.98
            Exchange rates, DKK per 100 units / ;2024M03D04 / Euro;745.5 / US dollars;687.25 # `` # EUR,DKK,7.455 / USD,DKK,6.8725
            Valuta;ISO;2024-03-04;2024-03-05 / Euro;EUR;745,5;745,6 # `fill quote=DKK\tunit=100` # EUR,DKK,7.455 / 2024-03-05,EUR,DKK,7.456
            date,USD,JPY / Antal,1,100 / 2024-03-04,0.9,0.6 # fill quote=CHF # JPY,CHF,0.006 / USD,CHF,0.9
            date,1 USD,100 JPY / 2024-03-04,0.9,0.6 # base CHF # JPY,CHF,0.006 / USD,CHF,0.9
            date,CHF per 100 JPY,JPY100/USD,EUR/HUF / 2024-03-04,0.6,0.7,390 # `` # EUR,HUF,390 / JPY,CHF,0.006 / JPY,USD,0.007
            date,base,quote,egység,rate / 2024-03-04,JPY,HUF,100,240 / 2024-03-04,USD,HUF,1,360 # `` # JPY,HUF,2.4 / USD,HUF,360
            date,base,quote,note,rate / 2024-03-04,JPY,HUF,per 100,240 / 2024-03-04,USD,HUF,,360 # `` # JPY,HUF,2.4 / USD,HUF,360
            date,base,quote,lot,rate / 2024-03-04,JPY,HUF,100,2.4 # map unit= # JPY,HUF,2.4
            date,base,quote,rate (per 100) / 2024-03-04,JPY,CHF,0.6 # `` # JPY,CHF,0.006
            date,1 USD,100 JPY / 2024-03-04,0.9,0.6 # kind fx, id JPYCHF, column 100 JPY # JPY,CHF,0.006
            Rates / date,USD,JPY / Updated,2024-03-05,2024-03-05 / Source,Bank,Bank / 2024-03-04,1.1,160 # kind fx, base EUR # EUR,JPY,160 / EUR,USD,1.1
            """)
    void reads(String rows, String flags, String rates) {
        stored("f.csv", rows, flags);
        assertThat(exported("fx").replace("2024-03-04,", "")).isEqualTo(rates);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            date,1 USD,100 JPY / 2024-03-04,0.9,0.6 # kind fx # --fill quote=CODE
            date,USD,JPY100 / 2024-03-04,0.9,0.6 # base CHF # --fill quote=CODE
            date,currency,antal,rate / 2024-03-04,JPY,100,0.6 # base CHF # which is then the base
            date,base,quote,antal,rate / 2024-03-04,CHF,USD,1,0.9 / 2024-03-04,CHF,JPY,100,0.6 # `` # which is then the base
            date,A$1=USD / 2024-03-04,0.65 # kind fx, id USDAUD # gives the price of AUD
            Yen are quoted per 100 / date,base,quote,rate / 2024-03-04,JPY,CHF,0.6 # `` # --fill unit=100
            Multiplier:,0.01 / Currency:,JPY / Time Period,RXI_N.B.JA / 2024-03-04,150 # kind fx # has the multiplier
            date,base,quote,unit_mult,rate / 2024-03-04,JPY,CHF,100,0.6 # `` # no number of units
            date,FXUSDCAD / 2024-03-04,1.25 / someday,1.26 / 2024-03-06,1.27 # `` # is not a date
            """)
    void refuses(String rows, String flags, String problem) {
        assertThat(refusal(rows, flags)).contains(problem);
    }
}
