package dev.ramsgate.study.kinds.rcm;

import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import dev.ramsgate.study.kinds.worksheet.Cycles;
import dev.ramsgate.study.kinds.worksheet.Line;
import dev.ramsgate.study.kinds.worksheet.Worksheet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers, times and rates. A bare time is in the unit that its header names, or else in the study's. */
record AmountReader(Worksheet sheet, UnitOfTime unit) {
    /** A yearly limit of 1e-7 or more comes above this if it is read as an hourly one. */
    private static final double UNLIKELY_YEARLY_LIMIT = 8e-4;

    private static final Pattern PER_TIME = Pattern.compile("(/|\\bper )[^/]*?(?=[)\\]]|$)");
    private static final Pattern FIT = Pattern.compile("(?i)\\bfits?\\b");
    private static final Pattern COMMA = Pattern.compile("\\d,\\d");

    /** Those that the line has, with times and rates in the study's unit. */
    Map<Amount, Double> read(Line line) {
        Map<Amount, Double> values = new EnumMap<>(Amount.class);
        for (Amount amount : Amount.values()) {
            if (line.has(amount.key())) {
                try {
                    double value = value(line, amount);
                    if (amount.form.allows(value)) {
                        values.put(amount, value);
                    } else if (!Double.isNaN(value)) {
                        line.refuse(amount.key(), "give " + amount.form.words);
                    }
                } catch (IllegalArgumentException unreadable) {
                    line.refuse(amount.key(), "give " + amount.form.words);
                }
            }
        }
        return values;
    }

    /** NaN once the table's own reader has reported the cell. */
    private double value(Line line, Amount amount) {
        String key = amount.key();
        if (amount.form == Amount.Form.SUM || amount.form == Amount.Form.POSITIVE) {
            return line.number(key);
        }
        String text = text(line, amount);
        boolean bare = isBare(line, amount);
        if (!bare && COMMA.matcher(text).find()) {
            // 1,500 h is a thousand times as long in one country as in another.
            if (text.matches(".*\\d,\\d{3}(\\D.*)?")) {
                line.refuse(key, "write it without the comma, which could mark thousands or decimals");
                return Double.NaN;
            }
            text = text.replace(',', '.');
        }
        if (amount.form.isTime()) {
            return bare ? bareTime(line, amount) : Cycles.length(text, unit);
        }
        return switch (amount.form) {
            case RATE -> bare ? bareRate(line, amount) : Rate.parse(text, unit).per(unit);
            case HOURS ->
                bare ? line.number(key) : Time.parse(text, UnitOfTime.HOURS).in(UnitOfTime.HOURS);
            case SHARE, CHANCE, INNER_SHARE ->
                text.endsWith("%") ? Double.parseDouble(text.substring(0, text.length() - 1)) / 100 : line.number(key);
            default -> line.number(key);
        };
    }

    private double bareTime(Line line, Amount amount) {
        String header = sheet.header(amount.key());
        if (Cycles.isPerTime(header)
                || LifeUnit.inHeader(header).filter(own -> own.time() == null).isPresent()) {
            line.refuse(amount.key(), "the header names no length of time, so give one in the cell, as in 3 months");
            return Double.NaN;
        }
        return headed(amount).orElse(unit).convert(line.number(amount.key()), unit);
    }

    private double bareRate(Line line, Amount amount) {
        String header = Text.fold(sheet.header(amount.key()));
        double number = line.number(amount.key());
        if (Double.isNaN(number)) {
            return number;
        }
        Optional<LifeUnit> named = LifeUnit.inHeader(sheet.header(amount.key()));
        if (FIT.matcher(header).find()) {
            return Rate.parse(number + " FIT", unit).per(unit);
        } else if (named.isPresent() && named.get().time() == null) {
            // As in "per 1e6 h". What is no rate, as "per 1000 starts" is not, is refused by the parser.
            Matcher per = PER_TIME.matcher(header);
            return Rate.parse(per.find() ? number + " " + per.group() : header, unit)
                    .per(unit);
        }
        double rate = number / headed(amount).orElse(unit).convert(1, unit);
        if (amount == Amount.TOLERABLE_RATE
                && named.isEmpty()
                && unit != UnitOfTime.YEARS
                && rate * UnitOfTime.YEARS.convert(1, unit) > UNLIKELY_YEARLY_LIMIT) {
            line.refuse(
                    amount.key(),
                    "it would be read as a rate per " + unit.singular() + "; give its unit, as in 1e-4 /year");
            return Double.NaN;
        }
        return rate;
    }

    /** Whether the cell is a number with no unit. */
    static boolean isBare(Line line, Amount amount) {
        return text(line, amount).matches("[-+]?[\\d., ]+(e[-+]?\\d+)?");
    }

    private static String text(Line line, Amount amount) {
        return Cycles.words(Text.plain(line.text(amount.key())));
    }

    boolean namesUnit(Amount amount) {
        String header = sheet.header(amount.key());
        return LifeUnit.inHeader(header).isPresent() || FIT.matcher(header).find();
    }

    Optional<UnitOfTime> headed(Amount amount) {
        return LifeUnit.inHeader(sheet.header(amount.key())).map(LifeUnit::time);
    }
}
