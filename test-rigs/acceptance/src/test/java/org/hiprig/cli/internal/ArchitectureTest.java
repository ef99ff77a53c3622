package org.hiprig.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.Hipparcos;
import org.hiprig.hipparcos.internal.ground.LockWatch;
import org.hiprig.hipparcos.internal.ground.Recovery;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.obsw.internal.hipparcos.patching.PatchRules;
import org.hiprig.scenario.internal.ModelRevision;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String HIPPARCOS = "org.hiprig.hipparcos.internal.";
    private static final String DESCRIBED = "org.hiprig.described.internal.";
    private static final String OLD = HIPPARCOS + "oldrevisions";
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.hiprig");
    /** The functions of java.lang.Math whose last bit may differ between machines. */
    private static final Set<String> INEXACT = Set.of(
            "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "exp", "expm1", "log", "log10", "log1p", "pow",
            "hypot", "cbrt", "sinh", "cosh", "tanh", "random");

    @Test
    void theFlightSoftwareHasNoClockThreadIoRandomNumberOrLibrary() {
        classes()
                .that()
                .resideInAPackage("org.hiprig.obsw..")
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.equivalentTo(Serializable.class)
                        .or(JavaClass.Predicates.resideInAnyPackage(
                                "org.hiprig.obsw..",
                                "java.lang",
                                "java.lang.invoke",
                                "java.util",
                                "java.util.function",
                                "java.util.stream",
                                "java.util.zip",
                                "java.nio",
                                "org.jspecify..")))
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("org.hiprig.obsw..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        Thread.class,
                        Runtime.class,
                        Random.class,
                        SplittableRandom.class,
                        java.util.Date.class,
                        java.util.Timer.class)
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "is System's but arraycopy",
                        (JavaMethodCall call) -> call.getTargetOwner().isEquivalentTo(System.class)
                                && !call.getName().equals("arraycopy")))
                .check(CODE);
    }

    @Test
    void noPackagesImportEachOtherInACircle() {
        SlicesRuleDefinition.slices()
                .matching("org.hiprig.(**)")
                .should()
                .beFreeOfCycles()
                .check(CODE);
    }

    @Test
    void onlyItsHostKnowsTheBuiltInSoftware() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.hiprig.obsw..", "org.hiprig.hipparcos.internal.software")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.hiprig.obsw.internal.hipparcos.executive")
                .check(CODE);
    }

    @Test
    void noModuleHoldsOverAQuarterOfTheSource() throws IOException {
        Map<String, Long> bytes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Hiprig.ROOT)) {
            files.filter(file -> file.toString().endsWith(".java")).forEach(file -> {
                String[] parts = Hiprig.ROOT.relativize(file).toString().split(".src.main.", -1);
                if (parts.length == 2) {
                    bytes.merge(parts[0], file.toFile().length(), Long::sum);
                }
            });
        }
        long all = bytes.values().stream().mapToLong(Long::longValue).sum();
        assertThat(bytes)
                .hasSizeGreaterThan(10)
                .allSatisfy((module, size) -> assertThat(size).as(module).isLessThan(all / 4));
    }

    @Test
    void theBenchKnowsNothingOfHipparcos() {
        String[] bench = Stream.of(
                        "scenario",
                        "vehicle",
                        "hosts",
                        "loop",
                        "results",
                        "campaign",
                        "validation",
                        "console",
                        "output",
                        "physics",
                        "sky",
                        "input",
                        "bridge",
                        "obsw.internal.contract")
                .map(name -> "org.hiprig." + name + "..")
                .toArray(String[]::new);
        for (String part : bench) {
            only(part, bench);
        }
    }

    /** The classes that are let off only copy the number: into a scenario, a journal, or the calibration flight. */
    @Test
    void onlyItsChoiceAsksForTheModelRevision() {
        noClasses()
                .that()
                .resideOutsideOfPackage(OLD)
                .and()
                .doNotBelongToAnyOf(ModelRevision.class, RunKeys.class, ScenarioBuilder.class)
                .and()
                .doNotHaveSimpleName("JournalHead")
                .and()
                .doNotHaveSimpleName("CalibrationFlights")
                .and()
                .doNotHaveSimpleName("CampaignCommand")
                .should()
                .accessField(RunKeys.class, "MODEL_REVISION")
                .check(CODE);
        noClasses()
                .that()
                .resideOutsideOfPackage(OLD)
                .and()
                .doNotBelongToAnyOf(Hipparcos.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(OLD)
                .check(CODE);
        classes()
                .that()
                .areAssignableTo(Parts.class)
                .or()
                .areAssignableTo(PatchRules.class)
                .or()
                .areAssignableTo(Recovery.class)
                .and()
                .doNotBelongToAnyOf(Parts.class, PatchRules.class, Recovery.class)
                .should()
                .resideInAPackage(OLD)
                .check(CODE);
    }

    @Test
    void theGroundKnowsOnlyTheSkyAndThePackets() {
        only(
                HIPPARCOS + "ground..",
                "org.hiprig.sky..",
                "org.hiprig.input..",
                HIPPARCOS + "scan",
                HIPPARCOS + "photometry",
                "org.hiprig.obsw.internal.contract",
                "org.hiprig.obsw.internal.hipparcos.dictionary",
                "org.hiprig.obsw.internal.hipparcos.packets");
        noClasses()
                .that()
                .areAssignableTo(Recovery.class)
                .or()
                .areAssignableTo(LockWatch.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(HIPPARCOS + "spacecraft..", HIPPARCOS + "cycle", "org.hiprig.scenario..")
                .check(CODE);
    }

    @Test
    void truthMeetsTheFlightSoftwareOnlyAtTheDeviceSamples() {
        only(
                HIPPARCOS + "spacecraft..",
                "org.hiprig.sky..",
                "org.hiprig.physics..",
                HIPPARCOS + "scan",
                "org.hiprig.drivers.internal.samples");
        only("org.hiprig.drivers.internal.samples");
        only("org.hiprig.physics..", "org.hiprig.sky..", "org.hiprig.input..");
        only(HIPPARCOS + "scan", "org.hiprig.sky..");
        only("org.hiprig.sky..", "org.hiprig.input..");
        only(
                "org.hiprig.drivers..",
                "org.hiprig.obsw.internal.contract",
                "org.hiprig.obsw.internal.hipparcos",
                "org.hiprig.obsw.internal.hipparcos.dictionary",
                "org.hiprig.bridge..",
                "org.hiprig.input..",
                HIPPARCOS + "photometry");
        only(HIPPARCOS + "photometry");
    }

    @Test
    void theTwoVehiclesDoNotKnowEachOtherAndTheDescribedOnesTruthDoesNotKnowItsSoftware() {
        noClasses()
                .that()
                .resideInAnyPackage("..described..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..hipparcos..")
                .check(CODE);
        noClasses()
                .that()
                .resideInAnyPackage("..hipparcos..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..described..")
                .check(CODE);
        noClasses()
                .that()
                .resideInAnyPackage(DESCRIBED + "world", DESCRIBED + "units", DESCRIBED + "truth")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.hiprig.obsw.internal.described..")
                .check(CODE);
    }

    @Test
    void whatShapesARunUsesNoMachineDependentArithmetic() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.hiprig.obsw..",
                        "org.hiprig.sky..",
                        "org.hiprig.physics..",
                        HIPPARCOS + "spacecraft..",
                        HIPPARCOS + "ground..",
                        HIPPARCOS + "scan",
                        OLD,
                        "org.hiprig.described..",
                        "org.hiprig.gains..",
                        HIPPARCOS + "photometry",
                        HIPPARCOS + "setup")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "is inexact in Math",
                        (JavaMethodCall call) ->
                                call.getTargetOwner().isEquivalentTo(Math.class) && INEXACT.contains(call.getName())))
                .check(CODE);
    }

    /** Of hiprig's own packages, one may use only itself and these. */
    private static void only(String user, String... allowed) {
        noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.hiprig..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage(user))
                        .and(JavaClass.Predicates.resideOutsideOfPackages(allowed)))
                .check(CODE);
    }
}
