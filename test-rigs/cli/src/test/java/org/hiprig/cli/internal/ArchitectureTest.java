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
import org.hiprig.hipparcos.internal.software.BuiltInSoftware;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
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
                .resideOutsideOfPackages("org.hiprig.obsw..", "org.hiprig.hosts..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.hiprig.obsw.internal.executive")
                .check(CODE);
        noClasses()
                .that()
                .resideOutsideOfPackages("org.hiprig.hosts..", "org.hiprig.bench", "org.hiprig.cli.internal")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(BuiltInSoftware.class)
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
    void theGroundKnowsOnlyTheSkyAndThePackets() {
        only(
                "org.hiprig.ground..",
                "org.hiprig.sky..",
                "org.hiprig.input..",
                "org.hiprig.photometry..",
                "org.hiprig.obsw.internal.dictionary",
                "org.hiprig.obsw.internal.packets");
    }

    @Test
    void truthMeetsTheFlightSoftwareOnlyAtTheDeviceSamples() {
        only("org.hiprig.spacecraft..", "org.hiprig.sky..", "org.hiprig.drivers.internal.samples");
        only("org.hiprig.drivers.internal.samples");
        only("org.hiprig.sky..", "org.hiprig.input..");
        only(
                "org.hiprig.drivers..",
                "org.hiprig.obsw.internal",
                "org.hiprig.obsw.internal.dictionary",
                "org.hiprig.obsw.internal.packets",
                "org.hiprig.bridge..",
                "org.hiprig.input..",
                "org.hiprig.photometry..");
        only("org.hiprig.photometry..");
    }

    @Test
    void whatShapesARunUsesNoMachineDependentArithmetic() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.hiprig.obsw..",
                        "org.hiprig.sky..",
                        "org.hiprig.spacecraft..",
                        "org.hiprig.ground..",
                        "org.hiprig.gains..",
                        "org.hiprig.photometry..",
                        "org.hiprig.loop.internal.setup")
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
