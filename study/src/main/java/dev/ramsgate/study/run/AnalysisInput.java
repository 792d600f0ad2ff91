package dev.ramsgate.study.run;

import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys that every kind of analysis has. */
@Doc("Every analysis has these keys, beside those of its kind.")
public record AnalysisInput(
        @Doc("The kind of analysis.") String kind,

        @Doc("Its heading in the report; by default its name.") @Nullable
        String title,

        @Doc("Your own assumptions, which the report lists with those of the method.") @Default("[]")
        List<String> assumptions) {}
