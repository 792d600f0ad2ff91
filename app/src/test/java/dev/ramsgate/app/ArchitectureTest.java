package dev.ramsgate.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
    /** As the pattern dev.ramsgate.(*).(*).., which ArchUnit would compile anew for every dependency. */
    private static final class PackagesOfModules implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            List<String> parts = name.startsWith("dev.ramsgate.") ? List.of(name.split("\\.")) : List.of();
            int depth = name.startsWith("dev.ramsgate.study.kinds.") ? 5 : 4;
            return parts.size() < depth ? SliceIdentifier.ignore() : SliceIdentifier.of(parts.subList(2, depth));
        }

        @Override
        public String getDescription() {
            return "the top packages of each module, and those of the kinds";
        }
    }

    private final JavaClasses code = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.ramsgate");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("app")
                .definedBy("dev.ramsgate.app..")
                .layer("study")
                .definedBy("dev.ramsgate.study..")
                .layer("data")
                .definedBy("dev.ramsgate.data..")
                .layer("engine")
                .definedBy("dev.ramsgate.engine..")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("study")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("data")
                .mayOnlyBeAccessedByLayers("study", "app")
                .check(code);
        slices().assignedFrom(new PackagesOfModules()).should().beFreeOfCycles().check(code);
    }

    @Test
    void theEngineOnlyCalculatesAndKeepsItsInternalsToItself() {
        noClasses()
                .that()
                .resideInAPackage("dev.ramsgate.engine..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "java.io..", "java.nio.file..", "java.sql..", "java.net..")
                        .and(DescribedPredicate.not(JavaClass.Predicates.equivalentTo(Serializable.class))))
                .check(code);
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.ramsgate.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.ramsgate.engine..internal..")
                .check(code);
    }

    /** The workbench alone may ask for the zone, since it shows the time of day. */
    @Test
    void nothingDependsOnTheMachinesLocaleZoneOrCharset() {
        Pattern defaults = Pattern.compile(String.join(
                "|",
                "java\\.lang\\.String\\.(to(Lower|Upper)Case\\(\\)|getBytes\\(\\)|formatted\\(.*|<init>\\(\\[B(, int, int)?\\))",
                "java\\..*\\.(format|printf)\\(java\\.lang\\.String, \\[L.*",
                "java\\.time\\..*\\.(ofPattern\\(java\\.lang\\.String\\)|toFormatter\\(\\)|ofLocalized.*)",
                "java\\.io\\.(InputStreamReader|OutputStreamWriter|FileReader|FileWriter)\\.<init>\\([^,]*\\)",
                "java\\.text\\.(\\w*Format|Collator)\\..*|java\\.util\\.(Date|\\w*Calendar|Scanner)\\..*",
                ".*\\.(Locale\\.getDefault|Charset\\.defaultCharset|TimeZone\\.getDefault)\\(.*"));
        Pattern zone =
                Pattern.compile("java\\.time\\.((Local|Zoned|Offset|Year)\\w*\\.now\\(\\)|.*\\.systemDefault.*)");

        assertThat(code.stream()
                        .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                        .filter(call -> defaults.matcher(call.getTarget().getFullName())
                                        .matches()
                                || (zone.matcher(call.getTarget().getFullName()).matches()
                                        && !call.getOriginOwner()
                                                .getPackageName()
                                                .startsWith("dev.ramsgate.app.web")))
                        .map(call -> call.getDescription()))
                .isEmpty();
    }

    @Test
    void theFrameKnowsNoKind() {
        noClasses()
                .that()
                .resideInAPackage("dev.ramsgate.study..")
                .and()
                .resideOutsideOfPackage("..kinds..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..kinds..")
                .check(code);
    }
}
