package org.plumbline.model.definition;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.market.Instrument;

/**
 * How components are found: a universe, then screens, then rankings in turn.
 *
 * @param list the list that is the universe; empty for the named components, or else every instrument
 * @param excludeList a list whose companies are left out; empty for none
 * @param unpricedIsError whether a member without a close stops the calculation, or is left out
 * @param industryGroups the industry group of each subindustry, keyed in lower case
 * @param untaxedCountry the country whose dividends count in full in a dividend yield; empty for none
 * @param followsList whether the components change with the list, between adjustments too
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record SelectionRules(
        String list,
        String excludeList,
        boolean unpricedIsError,
        List<Screen> screens,
        List<Ranking> rankings,
        Map<String, String> industryGroups,
        String untaxedCountry,
        @Nullable Review review,
        boolean followsList) {
    public SelectionRules(
            String list,
            String excludeList,
            boolean unpricedIsError,
            List<Screen> screens,
            List<Ranking> rankings,
            Map<String, String> industryGroups,
            String untaxedCountry,
            @Nullable Review review) {
        this(list, excludeList, unpricedIsError, screens, rankings, industryGroups, untaxedCountry, review, false);
    }

    /** Whether a member is treated differently from a newcomer. */
    public boolean favoursMembers() {
        return screens.stream().anyMatch(screen -> !Double.isNaN(screen.membersThreshold()))
                || rankings.stream().anyMatch(Ranking::hasBuffer);
    }

    public SelectionRules {
        screens = List.copyOf(screens);
        rankings = List.copyOf(rankings);
        industryGroups = Map.copyOf(industryGroups);
    }

    /** How a screen tests its figure. */
    public enum Test {
        AT_LEAST,
        ABOVE,
        AT_MOST,
        BELOW,
        ONE_OF,
        NONE_OF,
        KNOWN
    }

    /** Which end of a ranking is best. */
    public enum Best {
        HIGH,
        LOW
    }

    /**
     * A condition on one figure.
     *
     * @param reviewsComponents at a review this screen tests the components; the others test the entrants
     * @param membersThreshold the bound for members; NaN where it is the same
     */
    public record Screen(
            String name,
            String figure,
            Test test,
            double threshold,
            List<String> values,
            boolean reviewsComponents,
            double membersThreshold) {
        public Screen(
                String name,
                String figure,
                Test test,
                double threshold,
                List<String> values,
                boolean reviewsComponents) {
            this(name, figure, test, threshold, values, reviewsComponents, Double.NaN);
        }
    }

    /**
     * One of the ranks that a score is the mean of.
     *
     * @param greatest rank by the greatest of the figures, not by the mean of their ranks
     * @param positiveOnly a figure of 0 or less counts as missing
     */
    public record Criterion(String name, List<String> figures, Best best, boolean greatest, boolean positiveOnly) {}

    /**
     * Keeps the best few, by one figure or by the score of several criteria. Ties left over go to the lower id.
     *
     * @param figure empty when there are criteria
     * @param tieFigure empty for none
     * @param groupBy the figure that names a candidate's group; empty for no cap
     * @param enterWithin ranks up to this are taken first,
     * @param stayWithin then members ranked up to this, then the rest; 0 for no buffer
     */
    public record Ranking(
            String name,
            String figure,
            Best best,
            List<Criterion> criteria,
            int count,
            String tieFigure,
            Best tieBest,
            String groupBy,
            int groupCap,
            int enterWithin,
            int stayWithin) {
        public Ranking(
                String name,
                String figure,
                Best best,
                List<Criterion> criteria,
                int count,
                String tieFigure,
                Best tieBest,
                String groupBy,
                int groupCap) {
            this(name, figure, best, criteria, count, tieFigure, tieBest, groupBy, groupCap, 0, 0);
        }

        public boolean hasBuffer() {
            return stayWithin > 0;
        }
    }

    /**
     * SuperDividend §2.1: the dividend-cut review.
     *
     * @param reserve the ranking whose survivors, at the last full selection, may enter
     * @param cut the fall in the dividend, as a fraction, that counts as a cut
     */
    public record Review(String reserve, double cut, String rankBy) {}

    /** Empty when the subindustry is in no group. */
    public String industryGroup(Instrument instrument) {
        return industryGroups.isEmpty()
                ? ""
                : industryGroups.getOrDefault(
                        instrument.attribute("subindustry").toLowerCase(Locale.ROOT), "");
    }
}
