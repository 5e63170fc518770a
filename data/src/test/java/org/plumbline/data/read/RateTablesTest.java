package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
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
            Units of foreign currency per euro / Date,USD/EUR,JPY/EUR / 2024-03-04,1.1,160 # `` # EUR,JPY,160 / EUR,USD,1.1
            Date,USD/EUR,JPY/EUR / 2024-03-04,1.1,160 / Note: 1 euro = x units of foreign currency # `` # EUR,JPY,160 / EUR,USD,1.1
            Euros per unit of foreign currency / Date,EUR/USD,EUR/GBP / 2024-03-04,0.9,1.2 # `` # GBP,EUR,1.2 / USD,EUR,0.9
            Foreign currency per euro / Date,EUR/USD,EUR/JPY / 2024-03-04,1.1,160 # `` # EUR,JPY,160 / EUR,USD,1.1
            Foreign currency per euro / Date,USD/EUR,GBP/EUR / 2024-03-04,0.9,1.2 # map direction= # GBP,EUR,1.2 / USD,EUR,0.9
            Date,USD/EUR,JPY/EUR,GBP/EUR / Unit,US dollars per euro,Yen per euro,Pounds per euro / 2024-03-04,1.1,160,0.8 # `` # EUR,GBP,0.8 / EUR,JPY,160 / EUR,USD,1.1
            Date,JPY/ZAR,USD/ZAR / Description,Japanese yen per rand,Rand per US dollar / 2024-03-04,7.9,19 # `` # USD,ZAR,19 / ZAR,JPY,7.9
            Foreign currency units per 1 euro / Date,USD,JPY / 2024-03-04,1.1,160 # `` # EUR,JPY,160 / EUR,USD,1.1
            End of Period,S$ Per Unit of Euro,S$ Per 100 Units of Japanese Yen / 2024-03-04,1.45,0.89 # `` # EUR,SGD,1.45 / JPY,SGD,0.0089
            Date,EUR/CHF,JPY/CHF* / 2024-03-04,0.96,0.58 / * per 100 units # `` # EUR,CHF,0.96 / JPY,CHF,0.0058
            Date,JPY/HKD,USD/HKD / 2024-03-04,5.2,7.8 / JPY: x100 # `` # JPY,HKD,0.052 / USD,HKD,7.8
            Date,JPY/HKD,USD/HKD / 2024-03-04,5.2,7.8 / USD per 1; JPY per 100 # `` # JPY,HKD,0.052 / USD,HKD,7.8
            Date,Currency,Buying,Selling,Middle,Unit / 2024-03-04,JPY,3.13,3.15,3.14,100 # fill quote=MYR # JPY,MYR,0.0314
            date,base,quote,10^n,rate / 2024-03-04,JPY,NOK,2,7.01 / 2024-03-04,USD,NOK,0,10.5 # `` # JPY,NOK,0.0701 / USD,NOK,10.5
            date,base,quote,Potenz,rate / 2024-03-04,JPY,RON,2,3.04 # `` # JPY,RON,0.0304
            date,base,quote,UNIT_MULTIPLIER,rate / 2024-03-04,JPY,ISK,2,91 / 2024-03-04,USD,ISK,0,137 # `` # JPY,ISK,0.91 / USD,ISK,137
            date,base,quote,k,rate / 2024-03-04,JPY,ISK,2,91 / 2024-03-04,USD,ISK,0,137 # map unit_power=k # JPY,ISK,0.91 / USD,ISK,137
            date,base,quote,decimals,rate / 2024-03-04,JPY,ISK,2,0.91 / 2024-03-04,USD,ISK,0,137 # `` # JPY,ISK,0.91 / USD,ISK,137
            date,base,quote,rate,method / 2024-03-04,EUR,USD,1.1,indirect / 2024-03-04,USD,JPY,150,direct # `` # EUR,USD,1.1 / USD,JPY,150
            BASE_CUR;Base Currency;QUOTE_CUR;UNIT_MULT;TIME_PERIOD;OBS_VALUE / I44;Import-weighted rate;NOK;0;2024-03-04;118.2 / TWI;Trade-weighted rate;NOK;0;2024-03-04;130.1 / USD;US dollar;NOK;0;2024-03-04;10.5 # `` # USD,NOK,10.5
            observation_date,DEXJPUS,DEXUSEU / 2024-03-04,150.5,1.085 # `` # EUR,USD,1.085 / USD,JPY,150.5
            Date,Currency,Units per EUR,EUR per unit / 2024-03-04,CAD,1.47,0.68 # `kind fx, map rate=Units per EUR, map quote=Currency, fill base=EUR` # EUR,CAD,1.47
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
            Foreign currency per euro / date,pair,rate / 2024-03-04,USD/EUR,1.1 # `` # speaks against reading the rates as EUR per 1 USD
            date,base,quote,rate,text / 2024-03-04,JPY,ZAR,7.9,Yen per rand # `` # speaks against
            Currency units per US dollar / date,EUR/USD,USD/JPY / 2024-03-04,1.1,150 # `` # --map direction=
            US dollars per euro / date,USD/EUR,JPY/EUR / 2024-03-04,1.1,160 # `` # speaks against
            Euros per unit of foreign currency / date,USD,GBP / 2024-03-04,0.9,1.2 # base EUR # speaks against
            Date,EUR/CHF,JPY/CHF* / 2024-03-04,0.96,170 / * inverted # `` # speaks against
            date,base,quote,rate,method / 2024-03-04,USD,MXN,16.9,direct / 2024-03-04,GBP,MXN,0.05,indirect # `` # some rates are inverted
            date,base,quote,k,rate / 2024-03-04,JPY,ISK,2,91 / 2024-03-04,USD,ISK,0,137 # `` # --map unit_power=k
            CURRENCY,CURRENCY_DENOM,TIME_PERIOD,OBS_VALUE,UNIT,UNIT_MULT / IDR,EUR,2024-03-04,17.07,IDR,3 # `` # or scale the rate
            date,from,to,rate,FFACT,TFACT / 2024-03-04,JPY,NZD,1.09,100,1 / 2024-03-04,NZD,IDR,9.6,1,1000 # map unit=FFACT # has a factor of
            date,base,quote,k,rate / 2024-03-04,USD,ISK,0,137 # map unit=k # --map unit_power=k
            Date,Currency,Units per EUR,EUR per unit / 2024-03-04,CAD,1.47,0.68 # kind fx, fill quote=EUR # If each row names its currency
            """)
    void refuses(String rows, String flags, String problem) {
        assertThat(refusal(rows, flags)).contains(problem);
    }

    @Test
    void aFootnoteCountsHoweverFarBelowItStands() {
        String rows = LocalDate.of(2020, 1, 1)
                .datesUntil(LocalDate.of(2023, 1, 1))
                .map(day -> day + ",0.9,0.6")
                .collect(Collectors.joining(" / "));
        assertThat(stored("f.csv", "Date,USD/CHF,JPY/CHF / " + rows + " / Note: JPY per 100 units", ""))
                .contains("CHF per 100 JPY");
        assertThat(exported("fx")).contains("2020-01-01,JPY,CHF,0.006");
    }
}
