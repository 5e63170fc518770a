package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;

/** The names that columns go by, in English, German, French and Italian, the most telling first. */
public final class Headers {
    private static final String DATE =
            "date, datum, data, dates, trade date, price date, nav date, valuation date, observation date, exchange date,"
                    + " effective date, as of, as of date, timestamp, datetime, day, tag, handelstag, stichtag, kursdatum, jour, date de valeur, date vl, giorno, al, per, time period";
    private static final String ISIN = "isin, isin code, code isin, codice isin, isin nummer";
    private static final String RIC = "ric, ric code, reuters code, ric lipper, lipper";
    private static final String TICKER =
            "ticker, symbol, issuer ticker, emittententicker, ticker dell emittente, ticker de l emetteur, kurzel, symbole, simbolo, code, codice, wkn";
    private static final String ID = "id, instrument id, security id, identifier, kennung, identifiant, identificativo";
    private static final String NAME =
            "name, security name, instrument name, company name, holding name, fund name, bezeichnung, nom, libelle, nome, denominazione, descrizione, description";
    private static final String THING =
            "instrument, security, holding, holdings, constituent, component, fund, wertpapier, wertpapiere, titel, titre, titolo, strumento";
    private static final String VALUE = "value, obs value, wert, valeur, valore, level, index level, stand";
    private static final String CLOSE =
            "close, closing price, close price, official close, unadjusted close, px last, nav, official nav, nav per share, net asset value,"
                    + " nav ufficiale, schlusskurs, schluss, nettoinventarwert, niw, anteilwert, cloture, cours de cloture, valeur liquidative, vl, chiusura, prezzo di chiusura, valore quota,"
                    + " close last, last, last price, price, kurs, preis, zuletzt, letzter, cours, dernier, prix, prezzo, ultimo";
    private static final String DIVIDEND =
            "dividend amount, dividend, dividends, dividend per share, dividende, ausschuttung, dividendo, dividendi";

    private static final Map<String, List<String>> SYNONYMS = Stream.of(
                    "date: " + DATE,
                    "ex_date: ex date, ex dividend date, ex tag, ex datum, date de detachement, date ex, data stacco, data di stacco, data ex, "
                            + DATE,
                    "rebalance_date: rebalance date, rebalancing date, rebalance day, rebalance, adjustment day, effective date, anpassungstag, umschichtungsdatum,"
                            + " date de rebalancement, date de reequilibrage, data di ribilanciamento, date, datum, data",
                    "id: " + String.join(", ", ID, ISIN, RIC, TICKER, THING, "series"),
                    "own_id: " + ID,
                    "isin: " + ISIN,
                    "ric: " + RIC,
                    "ticker: " + TICKER,
                    "name: " + NAME,
                    "thing: " + THING,
                    "close: " + CLOSE,
                    "loose_value: " + VALUE + ", " + CLOSE,
                    "open: open, high, low, eroffnung, hoch, tief, ouverture, apertura, massimo, minimo, px open, px bid, px ask, bid, ask",
                    "volume: volume, vol, px volume, volumen, stuck, stucke, volumi",
                    "dividend: " + DIVIDEND,
                    "split: split coefficient, split ratio, split factor, stock splits, split",
                    "currency: currency, ccy, curr, wahrung, waehrung, devise, monnaie, valuta, divisa",
                    "base: base, base currency, from, basis, basiswahrung, devise de base, valuta base",
                    "quote: quote, quote currency, to, kurswahrung, devise de cotation, valuta quotata, currency, wahrung, devise, valuta",
                    "pair: pair, currency pair, wahrungspaar, paire, coppia",
                    "rate: rate, fx rate, exchange rate, fixing, wechselkurs, kurs, taux de change, taux, cours, tasso di cambio, cambio, tasso",
                    "rate_percent: rate percent, rate, interest rate, withholding rate, fixing, zinssatz, zins, satz, steuersatz, taux, tasso, aliquota",
                    "amount: amount, betrag, montant, importo, " + DIVIDEND,
                    "type: type, dividend type, typ, art, tipo",
                    "action: action, corporate action, event, kapitalmassnahme, ereignis, operation, evenement, operazione, evento",
                    "ratio: ratio, verhaltnis, rapport, rapporto",
                    "price: price, subscription price, preis, prix, prezzo",
                    "list: list, liste, lista, elenco",
                    "country: country, land, pays, paese",
                    "exchange: exchange, mic, borse, bourse, borsa",
                    "company: company, unternehmen, societe, societa",
                    "subindustry: subindustry, teilbranche, sous secteur, sottosettore",
                    "index: index, indice",
                    "level: level, index level, stand, indexstand, niveau, livello",
                    "decision: decision, entscheidung, decisione",
                    "reason: reason, grund, begrundung, motif, motivo",
                    "value: value, wert, valeur, valore",
                    "calendar: calendar, mic, kalender, calendrier, calendario",
                    "weight: new weight, target weight, proposed weight, neues gewicht, neue gewichtung, zielgewicht, zielgewichtung, nouveau poids, poids cible, nuovo peso, peso target,"
                            + " weight, weights, weighting, weight percent, index weight, portfolio weight, allocation, gewicht, gewichtung, poids, ponderation, peso, ponderazione,"
                            + " of net assets, of assets, of fund, of funds, of market value, percent of fund, der assets, anteil, des actifs, del patrimonio")
            .map(entry -> entry.split(": ", 2))
            .collect(Collectors.toMap(
                    entry -> entry[0],
                    entry -> List.of(entry[1].replace(" ", "").split(","))));

    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");
    private static final Pattern UNIT =
            Pattern.compile("[(\\[].*[)\\]]| in( %| percent| prozent)|( in| en)? (eur|usd|gbp|gbx|chf|jpy)$");
    private static final Pattern ADJUSTED =
            Pattern.compile("(?<!un)adj|(?<!un)bereinigt|angepasst|ajust|rettificat|aggiustat");

    private Headers() {}

    /** Letters and digits only. */
    static String bare(String text) {
        return PUNCTUATION.matcher(Cells.folded(text)).replaceAll("");
    }

    static boolean isAdjusted(String header) {
        return ADJUSTED.matcher(Cells.folded(header)).find();
    }

    /** The headers of a row, prepared once for many look-ups. */
    public static final class Names {
        private final Table table;
        private final Map<String, List<Integer>> exact = new HashMap<>();
        private final Map<String, List<Integer>> withoutUnit = new HashMap<>();

        public Names(Table table) {
            this.table = table;
            for (int column = 0; column < table.header().width(); column++) {
                String header = table.header().cell(column);
                if (header.length() > 60 || header.isEmpty()) continue;
                exact.computeIfAbsent(bare(header), key -> new ArrayList<>()).add(column);
                if (!isAdjusted(header))
                    withoutUnit
                            .computeIfAbsent(
                                    bare(UNIT.matcher(Cells.folded(header)).replaceAll("")), key -> new ArrayList<>())
                            .add(column);
            }
        }

        /** The columns with the best name for a field: none, one, or several that are named alike. The user's mapping comes first. */
        public List<Integer> all(String field) {
            String mapped = table.options().mapping().get(field);
            if (mapped != null)
                return mapped.isEmpty() || table.find(mapped) < 0 ? List.of() : List.of(table.find(mapped));
            for (String name : SYNONYMS.getOrDefault(field, List.of(bare(field)))) {
                List<Integer> found = exact.getOrDefault(name, withoutUnit.get(name));
                if (found != null) return found;
            }
            return List.of();
        }

        public boolean has(String field) {
            return !all(field).isEmpty();
        }

        boolean hasExactly(String name) {
            return exact.containsKey(bare(name));
        }

        /** The one column of a field, or -1. */
        public int one(String field) {
            List<Integer> found = all(field);
            if (found.size() > 1) {
                throw new Refusal(table.where(table.header()) + ": " + found.size() + " columns could be the " + field
                        + ": " + Words.some(found.stream().map(table::title).toList(), 4)
                        + ". Keep one of them, or give them different names and choose with --map " + field + "=NAME.");
            }
            return found.isEmpty() ? -1 : found.get(0);
        }
    }
}
