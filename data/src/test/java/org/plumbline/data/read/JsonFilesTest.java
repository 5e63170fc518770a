package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.facts.Kind;

class JsonFilesTest extends FormatLab {
    /** 1709510400 seconds are 19,786 days, which is 2024-03-04. 18,000 more are midnight in New York. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{'date':'2024-03-04','id':'A','close':1.205},{'close':'1.300','id':'A','date':'2024-03-05'}]",
                "{'date':'2024-03-04','id':'A','close':1.205}\n{'date':'2024-03-05','id':'A','close':1.3}\n",
                "{'id':'A','date':'2024-06-30','prices':[{'day':'2024-03-04','close':1.205},{'day':'2024-03-05','close':1.3}]}",
                "{'symbol':'A','data':[{'id':1,'date':'2024-03-04','close':1.205},{'id':2,'date':'2024-03-05','close':1.3}]}",
                "{'Meta Data':{'2. Symbol':'A'},'Series':{'2024-03-05':{'4. close':'1.3'},'2024-03-04':{'4. close':'1.205'}}}",
                "{'2024-03-04':{'id':'A','close':1.205,'update_date':'2024-06-30'},'2024-03-05':{'id':'A','close':1.3}}",
                "{'symbol':'A','closes':{'2024-03-04':1.205,'2024-03-05':1.3}}",
                "{'2024-03-04':{'A':{'close':1.205}},'2024-03-05':{'A':{'close':1.3}}}",
                "{'A':[{'date':'2024-03-04','close':1.205},{'date':'2024-03-05','close':1.3}]}",
                "{'ticker':'A','results':[{'o':1,'c':1.205,'t':1709528400000},{'o':1,'c':1.3,'t':1709614800000}]}",
                "{'dataset':{'id':7,'dataset_code':'A','column_names':['Date','Close'],'data':[['2024-03-04',1.205],['2024-03-05',1.3]]}}",
                "{'date':{'0':1709510400000,'1':1709596800000},'id':{'0':'A','1':'A'},'close':{'0':1.205,'1':1.3}}",
                "{'columns':['id','close'],'index':[1709510400000,1709596800000],'data':[['A',1.205],['A',1.3]]}",
                "{'symbol':'A','date':['2024-03-04','2024-03-05','2024-03-06'],'close':[1.205,13e-1,NaN]}",
                "// closes\n[{'04-Mar-2024':{'id':'A','close':1.205}},{'05-Mar-2024':{'id':'A','close':1.3}}]",
                "[['date','id','close'],['2024-03-04','A',1.205],['2024-03-05','A',1.3]]"
            })
    void everyShapeGivesTheSameCloses(String content) {
        json(content, "");
        assertThat(export(Kind.PRICES)).containsExactly("2024-03-04,A,1.205,", "2024-03-05,A,1.3,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'amount':1.0,'base':'USD','rates':{'2024-03-04':{'PLN':3.982}}}",
                "{'amount':100,'base':'USD','date':'2024-03-04','rates':{'PLN':398.2,'USD':100}}",
                "{'base':'usd','date':'2024-03-04','rates':{'pln':3.982,'usdt':1.001}}",
                "{'base':'USD','PLN':[{'date':'2024-03-04','rate':3.982}]}",
                "{'symbol':'USDPLN','historical':[{'date':'2024-03-04','open':1,'close':3.982,'adjClose':3.982}]}",
                "{'time_last_update_unix':1709510400,'base_code':'USD','conversion_rates':{'USD':1,'PLN':3.982}}",
                "{'date':'2024-03-04','usd':{'usd':1,'pln':3.982,'1inch':1.6}}",
                "{'Rate':{'1. From_Currency Code':'USD','3. To_Currency Code':'PLN','5. Exchange Rate':'3.982','6. Last Refreshed':'2024-03-04 12:00:01'}}",
                "{'chart':{'result':[{'meta':{'currency':'PLN','symbol':'PLN=X','gmtoffset':0},'timestamp':[1709510400],'indicators':{'quote':[{'close':[3.982],'volume':[0]}]}}]}}",
                "{'pair':'USDPLN','data':[{'date':'2024-03-04','rate':3.982}]}",
                "{'source':'USD','date':'2024-03-04','quotes':{'USDPLN':3.982}}",
                "{'Meta Data':{'2. From Symbol':'USD','3. To Symbol':'PLN'},'FX':{'2024-03-04':{'4. close':'3.982'}}}",
                "{'meta':{'symbol':'USD/PLN'},'values':[{'datetime':'2024-03-04','close':'3.982'}]}",
                "{'currency':'dolar','code':'USD','rates':[{'no':'1/A/NBP/2024','effectiveDate':'2024-03-04','mid':3.982}]}",
                "[{'no':'1/A/NBP/2024','effectiveDate':'2024-03-04','rates':[{'currency':'dolar','code':'USD','mid':3.982}]}]"
            })
    void ratesKeepTheirDirection(String content) {
        json(content, "");
        assertThat(export(Kind.FX)).containsExactly("2024-03-04,USD,PLN,3.982");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'results':[{'execution_date':'2024-03-04','id':'E1','split_from':2,'split_to':3,'ticker':'A'}]}",
                "{'symbol':'A','data':[{'effective_date':'2024-03-04','split_factor':'1.5000'}]}",
                "{'symbol':'A','historical':[{'date':'2024-03-04','label':'March 04, 24','numerator':3,'denominator':2}]}",
                "{'meta':{'symbol':'A','currency':'USD'},'splits':[{'date':'2024-03-04','description':'3-for-2 split','ratio':0.66667,'from_factor':3,'to_factor':2}]}",
                "[{'symbol':'A','date':'2024-03-04','fromFactor':2,'toFactor':3}]",
                "{'corporate_actions':{'forward_splits':[{'symbol':'A','ex_date':'2024-03-04','new_rate':3,'old_rate':2}]}}",
                "[{'ticker':'A','exDate':'2024-03-04T05:00:00.000Z','splitFrom':2,'splitTo':3,'splitFactor':1.5,'splitStatus':'a'},"
                        + "{'ticker':'A','exDate':'2024-08-30T04:00:00.000Z','splitFrom':1,'splitTo':2,'splitFactor':2,'splitStatus':'c'}]",
                "[{'symbol':'A','date':'2024-03-04','split':'3.000000/2.000000'}]"
            })
    void vendorsSplitsAreSplits(String content) {
        json(content, "");
        assertThat(export(Kind.ACTIONS)).singleElement().asString().startsWith("2024-03-04,A,split,1.5,");
    }

    @Test
    void ratesWithoutABaseAreNeverTakenForInterestRates() {
        String content = "{'date':'2024-03-04','rates':{'PLN':3.982}}";
        refusalOf("f.json", content.replace('\'', '"'));
        json(content, "base USD");
        assertThat(export(Kind.FX)).containsExactly("2024-03-04,USD,PLN,3.982");
    }

    @Test
    void fmpIsNotYahoo() {
        assertThat(json(
                        "[{'date':'2024-03-04','open':1,'high':1,'low':1,'close':1,'adjClose':1,'changeOverTime':0}]",
                        "id A"))
                .contains("FMP's closes may be adjusted")
                .doesNotContain("Yahoo");
    }

    @Test
    void aDividendIsTakenAsItWasPaid() {
        json("[{'date':'2024-03-04','paymentDate':'2024-03-08','value':0.2,'unadjustedValue':0.8}]", "id A");
        assertThat(export(Kind.DIVIDENDS)).singleElement().asString().startsWith("2024-03-04,A,0.8,");
    }

    @Test
    void fredsValuesAreDatedByTheirOwnDay() {
        json(
                "{'units':'lin','observations':[{'realtime_start':'2024-06-28','date':'2024-03-04','value':'5.310'}]}",
                "id SOFR, kind rates");
        assertThat(export(Kind.RATES)).containsExactly("2024-03-04,SOFR,5.31");
    }

    /** 23:00 UTC on the 3rd and the 4th is the next morning in Sydney. */
    @Test
    void yahoosChartIsDatedAtItsExchangeAndItsSplitIsUndone() {
        json("""
            {'chart':{'error':null,'result':[{'meta':{'symbol':'A','exchangeTimezoneName':'Australia/Sydney'},
            'timestamp':[1709506800,1709593200],
            'events':{'splits':{'1709593200':{'date':1709593200,'numerator':2,'denominator':1}}},
            'indicators':{'quote':[{'close':[10,10.5]}]}}]}}""", "");
        assertThat(export(Kind.PRICES)).containsExactly("2024-03-04,A,20,", "2024-03-05,A,10.5,");
    }

    @Test
    void twoListsAreRefusedUntilOneIsChosen() {
        String content =
                "{'old':[{'date':'2024-03-04','id':'A','close':1}],'new':[{'date':'2024-03-04','id':'A','close':2}]}";
        refusalOf("f.json", content.replace('\'', '"')).hasMessageContainingAll("several lists", "old, new", "--sheet");
        json(content, "sheet new");
        assertThat(export(Kind.PRICES)).containsExactly("2024-03-04,A,2,");
    }

    @Test
    void whatTheReplySaysBesideItsDataIsPassedOn() {
        assertThat(json("{'adjusted':true,'next_url':'x','results':[{'date':'2024-03-04','id':'A','close':1}]}", ""))
                .contains("one page of a longer reply", "its prices are adjusted");
        assertThat(json("""
            {'B':{'meta':{'symbol':'B'},'values':[{'date':'2024-03-04','close':1}]},
             'C':{'meta':{'symbol':'C'},'values':[{'date':'2024-03-04','close':2}]},
             'D':{'code':400,'message':'D is unknown','status':'error'}}""", "")).contains("D is unknown");
        assertThat(export(Kind.PRICES)).containsExactly("2024-03-04,A,1,", "2024-03-04,B,1,", "2024-03-04,C,2,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'Note':'Five calls a minute'}                                    | Five calls a minute
        {'chart':{'result':null,'error':{'description':'No such thing'}}} | No such thing
        {'results':[],'status':'OK'}                                      | holds no records
        [{'date':'2024-03-04','id':'A','close':1},{'date':'2024-          | is cut short
        [{'date':'2024-03-04','id':'A','close':1}                         | is cut short
        [{'date':'2024-03-04' 'id':'A'}]                                  | not valid JSON at line 1
        [{'date':'2024-03-04','id':'A','close':1,'close':2}]              | two values for
        [{'date':'2024-03-04','id':'A','close':1e999}]                    | is not a number
        [{'date':'2024-03-04','id':'A','close':1},7]                      | stands among the records
        {'id':['A','B'],'date':['2024-03-04'],'close':[1,2]}              | unclear which belong together
        {'columns':['date','id','close'],'data':[['2024-03-04',1]]}       | 2 values for 3 columns
        [{'timestamp':1709593200,'id':'A','close':1}]                     | --zone
        {'meta':{'symbol':'A','interval':'1week'},'values':[{'date':'2024-03-04','close':1}]} | daily bars
        """)
    void aBadReplyIsRefusedWithItsCause(String content, String cause) {
        refusalOf("f.json", content.replace('\'', '"')).hasMessageContaining(cause);
    }

    @Test
    void nestingIsLimited() {
        refusalOf("f.json", "[".repeat(5000) + "]".repeat(5000)).hasMessageContaining("more than 64 levels");
    }

    @Test
    void aRowIsTheValuesLineOrTheRecordsPlace() {
        String content = "[\n{'date':'2024-03-04','id':'A','close':1},\n{'date':'2024-03-05','id':'A',\n'close':'x'}]"
                .replace('\'', '"');
        refusalOf("f.json", content).hasMessageContaining("f.json, row 4, column close");
        refusalOf("f.json", content.replace("\n", "")).hasMessageContaining("f.json, row 2, column close");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'Global Quote':{'01. symbol':'A','02. open':'1','05. price':'2.5','07. latest trading day':'2024-03-04'}} | the latest quote
        {'status':'OK','from':'2024-03-04','symbol':'A','open':1,'close':2.5,'afterHours':2.6} | afterHours
        {'symbol':'A','Weekly Time Series':{'2024-03-04':{'4. close':'2.5','5. volume':'88'}}} | only the closes
        {'symbol':'A','priceScale':100,'data':[{'date':'2024-03-04','close':2.5}]} | without the column price scale
        {'h':{'columns':['TRADEDATE','SECID','CLOSE'],'data':[['2024-03-04','A',2.5]]},'c':{'columns':['INDEX','TOTAL','PAGESIZE'],'data':[[0,250,100]]}} | one page
        """)
    void aCloseIsReadWithWhatQualifiesIt(String content, String said) {
        assertThat(json(content, "")).contains(said);
        assertThat(export(Kind.PRICES)).containsExactly("2024-03-04,A,2.5,");
    }

    /** Sundays, the first trading days of weeks, and those of months. */
    @ParameterizedTest
    @ValueSource(strings = {"03-03 03-10", "02-12 02-20 02-26", "01-02 02-01 03-01"})
    void barsThatAreDatedByTheirFirstDayAreRefused(String days) {
        String bars = days.replace(' ', ',').replaceAll("[\\d-]+", "{'o':1,'c':2,'t':'2024-$0T05:00:00Z'}");
        refusalOf("f.json", ("{'ticker':'A','results':[" + bars + "]}").replace('\'', '"'))
                .hasMessageContaining("Download daily bars");
    }

    @Test
    void anAmountKeepsItsOwnCurrency() {
        json(
                "{'symbol':'A','currency':'GBP','dividends':[{'exDate':'2024-03-04','amount':{'value':12.5,'currency':'GBp'}}]}",
                "");
        assertThat(export(Kind.DIVIDENDS)).singleElement().asString().contains("12.5", "GBp");
    }
}
