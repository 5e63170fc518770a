package org.plumbline.data.report.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;

/** The workbook's cell styles. Each is made once and shared: Excel allows only 64,000. */
public final class Styles {
    public static final String DATE = "yyyy-mm-dd";
    public static final String TEXT = "General";
    public static final String PERCENT = "0.00%";
    public static final String WHOLE = "#,##0";

    /** For a column of counts in which a word may stand, so that both end at the same place. */
    public static final String WHOLE_OR_TEXT = "#,##0;-#,##0;0;@";

    /** The schema wants four bytes: opacity first. */
    private static final byte[] ACCENT = {-1, 0x1F, 0x4E, 0x79};

    private static final byte[] AMBER = {-1, (byte) 0x9A, 0x67, 0};
    private static final byte[] RED = {-1, (byte) 0xB4, 0x23, 0x18};
    private static final byte[] RULE_GREY = {-1, (byte) 0xD8, (byte) 0xDE, (byte) 0xE4};
    private static final byte[] PALE_BLUE = {-1, (byte) 0xDD, (byte) 0xEB, (byte) 0xF7};
    private static final byte[] PALE_AMBER = {-1, -1, (byte) 0xF1, (byte) 0xC9};
    private static final byte[] PALE_RED = {-1, (byte) 0xFD, (byte) 0xDE, (byte) 0xDB};
    private static final byte[] GREY = {-1, 0x59, 0x63, 0x6E};
    private static final byte[] INPUT_BLUE = {-1, 0, 0, (byte) 0xC8};

    private final XSSFWorkbook workbook;
    private final Map<Key, CellStyle> made = new HashMap<>();

    /** What a cell is for. INPUT is blue, as auditors expect of what they may change. */
    public enum Look {
        PLAIN,
        INPUT,
        WRAPPED,
        /** Wrapped and indented. */
        APART,
        LEFT,
        TITLE,
        NOTE,
        MARK,
        HEADING,
        HEADER,
        HEADER_RIGHT,
        HEADER_APART,
        LABEL,
        LINK,
        /** A cell of a table that is read on paper, with a line below it. */
        RULED,
        /** Indented, to keep clear of a long text on its left. */
        RULED_APART,
        RULED_WARNING,
        RULED_ERROR,
        /** A ruled cell that is tinted, for a figure that shows something to be wrong. */
        TINTED_WARNING,
        TINTED_ERROR,
        SUBTOTAL,
        TOTAL,
        /** A band across the page that says how a matter stands. */
        BANNER,
        BANNER_OPEN,
        BANNER_ALERT;

        int points() {
            return switch (this) {
                case TITLE -> 14;
                case BANNER, BANNER_OPEN, BANNER_ALERT -> 12;
                case NOTE -> 9;
                default -> 10;
            };
        }

        boolean isApart() {
            return this == APART || this == RULED_APART || this == HEADER_APART;
        }

        boolean isBold() {
            return switch (this) {
                case PLAIN, INPUT, WRAPPED, APART, LEFT, NOTE, LABEL, LINK, RULED, RULED_APART -> false;
                default -> true;
            };
        }
    }

    private record Key(Look look, String format, boolean guarded) {}

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
        workbook.getFontAt(0).setFontName("Arial");
        workbook.getFontAt(0).setFontHeightInPoints((short) 10);
        nameTheNormalStyle();
    }

    /** POI leaves it out, and pandas warns of that at every read. POI's small schema jar has no class for it. */
    private void nameTheNormalStyle() {
        try (XmlCursor cursor = workbook.getStylesSource().getCTStylesheet().newCursor()) {
            String namespace = cursor.getName().getNamespaceURI();
            cursor.toEndToken();
            cursor.beginElement("cellStyles", namespace);
            cursor.beginElement("cellStyle", namespace);
            cursor.insertAttributeWithValue("name", "Normal");
            cursor.insertAttributeWithValue("xfId", "0");
            cursor.insertAttributeWithValue("builtinId", "0");
        }
    }

    public static String places(int decimals) {
        return decimals == 0 ? WHOLE : "#,##0." + "0".repeat(decimals);
    }

    /** A guarded text stays text even when someone edits its cell. */
    CellStyle of(Look look, String format, boolean guarded) {
        return made.computeIfAbsent(new Key(look, format, guarded), this::make);
    }

    private CellStyle make(Key key) {
        XSSFCellStyle style = workbook.createCellStyle();
        XSSFFont font = workbook.createFont();
        font.setFontName("Arial");
        font.setFontHeightInPoints((short) key.look().points());

        style.setQuotePrefixed(key.guarded());
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setWrapText(
                !List.of(Look.PLAIN, Look.INPUT, Look.LEFT, Look.LABEL).contains(key.look()));
        font.setBold(key.look().isBold());
        boolean right = key.look() == Look.HEADER_RIGHT
                || (!key.format().equals(TEXT) && !key.format().equals(DATE) && key.look() != Look.LEFT);
        style.setAlignment(right ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        // A number keeps its distance from the next column by its format: LibreOffice drops some indents.
        boolean number = right && !key.format().equals(TEXT);
        style.setDataFormat(
                workbook.createDataFormat().getFormat(number ? key.format().replace(";", "_W;") + "_W" : key.format()));
        style.setIndention((short) ((right && !number) || key.look().isApart() ? 1 : 0));
        switch (key.look()) {
            case INPUT -> font.setColor(new XSSFColor(INPUT_BLUE));
            case LINK -> {
                font.setColor(new XSSFColor(ACCENT));
                font.setUnderline(XSSFFont.U_SINGLE);
            }
            case TITLE -> font.setColor(new XSSFColor(ACCENT));
            case NOTE, LABEL -> font.setColor(new XSSFColor(GREY));
            case MARK -> font.setColor(new XSSFColor(AMBER));
            case HEADING -> {
                font.setColor(new XSSFColor(ACCENT));
                style.setBorderBottom(BorderStyle.THIN);
                style.setBottomBorderColor(new XSSFColor(ACCENT));
            }
            case HEADER, HEADER_RIGHT, HEADER_APART -> {
                font.setColor(IndexedColors.WHITE.getIndex());
                fill(style, ACCENT);
            }
            case RULED, RULED_APART, RULED_WARNING, RULED_ERROR, TINTED_WARNING, TINTED_ERROR, SUBTOTAL -> {
                if (key.look() == Look.TINTED_WARNING) fill(style, PALE_AMBER);
                if (key.look() == Look.TINTED_ERROR) fill(style, PALE_RED);
                if (key.look() == Look.RULED_WARNING) font.setColor(new XSSFColor(AMBER));
                if (key.look() == Look.RULED_ERROR || key.look() == Look.TINTED_ERROR)
                    font.setColor(new XSSFColor(RED));
                style.setBorderBottom(BorderStyle.THIN);
                style.setBottomBorderColor(new XSSFColor(RULE_GREY));
            }
            case TOTAL -> fill(style, PALE_BLUE);
            case BANNER, BANNER_OPEN, BANNER_ALERT -> {
                if (key.look() == Look.BANNER_ALERT) font.setColor(IndexedColors.WHITE.getIndex());
                else if (key.look() == Look.BANNER) font.setColor(new XSSFColor(ACCENT));
                fill(style, key.look() == Look.BANNER_ALERT ? RED : key.look() == Look.BANNER ? PALE_BLUE : RULE_GREY);
                style.setVerticalAlignment(VerticalAlignment.CENTER);
            }
            default -> {}
        }
        style.setFont(font);
        return style;
    }

    private static void fill(XSSFCellStyle style, byte[] colour) {
        style.setFillForegroundColor(new XSSFColor(colour));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
}
