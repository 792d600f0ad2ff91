package dev.ramsgate.study.report.html;

/** Writes HTML and SVG. Text and attribute values are always escaped; tag and attribute names are our own. */
final class Markup {
    private final StringBuilder out = new StringBuilder();
    private final boolean embedded;

    Markup() {
        this(false);
    }

    /** Markup that is embedded in a page of the workbench may have no style attribute, so a script applies data-style. */
    Markup(boolean embedded) {
        this.embedded = embedded;
    }

    boolean isEmbedded() {
        return embedded;
    }

    /** Attributes come in pairs of name and value. */
    void element(String tag, Runnable content, Object... attributes) {
        open(tag, attributes);
        out.append('>');
        content.run();
        out.append("</").append(tag).append(">\n");
    }

    void text(String tag, String text, Object... attributes) {
        element(tag, () -> text(text), attributes);
    }

    void empty(String tag, Object... attributes) {
        open(tag, attributes);
        out.append("/>");
    }

    void text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            switch (letter) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                // A number and its percent sign stay on one line.
                case ' ' -> out.append(text.startsWith("%", i + 1) ? '\u00a0' : ' ');
                default -> out.append(Character.isISOControl(letter) ? ' ' : letter);
            }
        }
    }

    /** For the project's own constants alone. */
    void trusted(String markup) {
        out.append(markup);
    }

    void svg(double width, double height, String title, Runnable content) {
        element(
                "svg",
                content,
                "viewBox",
                "0 0 " + coordinate(width) + " " + coordinate(height),
                "role",
                "img",
                "aria-label",
                title,
                "style",
                "max-width:" + coordinate(width * 1.15) + "px");
    }

    void label(double x, double y, String text, String style) {
        text("text", text, "x", x, "y", y, "class", style);
    }

    void line(double x1, double y1, double x2, double y2, String style) {
        empty("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "class", style);
    }

    void rectangle(double x, double y, double width, double height, String style) {
        empty("rect", "x", x, "y", y, "width", width, "height", height, "class", style);
    }

    static String coordinate(double value) {
        return String.valueOf(Math.round(value * 10) / 10.0);
    }

    /** Cuts in the middle, since tags often differ only at their ends. */
    static String shortened(String text, int most) {
        int length = text.codePointCount(0, text.length());
        return length <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - most / 3 - 1)) + "…"
                        + text.substring(text.offsetByCodePoints(0, length - most / 3));
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private void open(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ')
                    .append(embedded && attributes[i].equals("style") ? "data-style" : attributes[i])
                    .append("=\"");
            text(attributes[i + 1] instanceof Double number ? coordinate(number) : attributes[i + 1].toString());
            out.append('"');
        }
    }
}
